import { LOCALE_ID } from '@angular/core';
import { isoAdapter } from '../../adapters/iso.js';
import { checkValue } from '../../engine/index.js';
import { march, pickerWith } from '../controller.fixture.js';

const boom = () => {
  throw new Error('boom');
};

describe('a function of the app that fails', () => {
  it('refuses the days for which a predicate throws, and is reported once', () => {
    const { picker, cells, errors } = pickerWith({
      disabledDates: (_, { day }) => day > march(20) && boom(),
    });
    expect(cells().find(({ disabled }) => disabled)?.day).toBe(march(21));
    expect([picker.select(march(21)), picker.select(march(20))]).toEqual([false, true]);
    expect(errors).toEqual(['smk-datepicker: disabledDates failed: boom']);
  });

  it('is told that a promise is no answer', () => {
    const { picker, errors } = pickerWith({ disabledDates: (async () => false) as never });
    expect(picker.select(march(4))).toBeFalse();
    expect(errors).toEqual([
      jasmine.stringContaining('disabledDates failed: it returned a promise'),
    ]);
  });

  for (const holidays of [boom, () => ({ name: 'Easter' }) as never]) {
    it(`names no holiday, and lets none be picked by mistake: ${holidays}`, () => {
      const { picker, cell, errors } = pickerWith({ holidays });
      expect([cell(march(4)).holiday, picker.select(march(4))]).toEqual([null, true]);
      expect(errors).toEqual([jasmine.stringContaining('holidays failed')]);
      expect(pickerWith({ holidays, disableHolidays: true }).picker.select(march(4))).toBeFalse();
    });
  }

  const strategies = {
    throws: boom,
    'is no function': 'fiveDays',
    'gives no end': (start: string) => ({ start }),
    'gives Dates': (day: string) => ({ start: new Date(day), end: new Date(day) }),
    'gives other text': () => ({ start: 'soon', end: 'soon' }),
  };
  for (const [fault, strategy] of Object.entries(strategies)) {
    it(`commits nothing by a strategy that ${fault}`, () => {
      const { click, enter, changes, errors } = pickerWith({
        mode: 'range',
        selectionStrategy: strategy as never,
      });
      click(march(4), march(9));
      enter('3/4/2026 – 3/9/2026');
      expect(changes).toEqual([]);
      expect(errors).toEqual([jasmine.stringContaining('selectionStrategy failed')]);
    });
  }

  for (const read of [boom, (value: unknown) => value as never]) {
    it(`still takes ISO text that an adapter cannot read: ${read}`, () => {
      const { picker, errors } = pickerWith({
        value: march(4),
        valueAdapter: { ...isoAdapter, read },
      });
      expect(picker.field.text()).toBe('3/4/2026');
      expect(errors).toEqual([jasmine.stringContaining('valueAdapter.read failed')]);
    });
  }

  for (const availability of [boom, () => [march(4)] as never]) {
    it(`shows a failed load, and says why: ${availability}`, async () => {
      const { calendar, errors } = pickerWith({ inline: true, availability });
      calendar.availability();
      await new Promise((resolve) => setTimeout(resolve));
      expect(calendar.availability()).toBe('failed');
      expect(errors).toEqual([jasmine.stringContaining('availability failed')]);
    });
  }

  it('makes checkValue throw, with the option named', () => {
    expect(() => checkValue(march(4), { disabledDates: boom })).toThrowError(
      'smk-datepicker: disabledDates failed: boom',
    );
  });
});

describe('a bad option', () => {
  it('leaves the other holidays of a list alone', () => {
    const { cell, errors } = pickerWith({
      holidays: [null, march(3), { date: march(5) }, { date: march(4), name: 'Fair' }] as never,
    });
    expect([3, 4, 5].map((day) => cell(march(day)).holiday)).toEqual([null, 'Fair', null]);
    expect(errors).toEqual([jasmine.stringContaining('holidays must be a list of { date, name }')]);
  });

  it('is reported for lengths that no range can have', () => {
    const { cells, errors } = pickerWith({ mode: 'range', minRangeLength: 5, maxRangeLength: 3 });
    cells();
    expect(errors).toEqual(['smk-datepicker: minRangeLength (5) is more than maxRangeLength (3).']);
  });

  it("falls back to the app's locale while the locale is null", () => {
    const { picker } = pickerWith({ locale: null as never }, [
      { provide: LOCALE_ID, useValue: 'de' },
    ]);
    expect(picker.field.hint()).toBe(pickerWith({ locale: 'de' }).picker.field.hint());
  });
});
