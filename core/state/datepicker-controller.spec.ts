import { LOCALE_ID, signal } from '@angular/core';
import { march, pickerWith } from './controller.fixture.js';
import { createDatepickerController } from './create-datepicker-controller.js';
import { provideDatepicker } from './options/provide-datepicker.js';

describe('a controller', () => {
  it('works with no options and no injector, and gives a Date at the start of the local day', () => {
    const picker = createDatepickerController();
    expect(picker.value()).toBeNull();
    picker.select('1985-04-24');
    expect(picker.value()).toEqual(new Date(1985, 3, 24));
  });

  it('follows a writable signal and writes to it, with no echo', () => {
    const value = signal<string | null>(march(4));
    const { picker, changes } = pickerWith({ value });
    value.set(march(5));
    expect(picker.field.text()).toBe('3/5/2026');
    expect(changes).toEqual([]);

    picker.select(march(6));
    expect(value()).toBe(march(6));
    expect(changes).toEqual([march(6)]);
  });

  it('reports every pick, but only a change as a change', () => {
    const picks: unknown[] = [];
    const { click, changes } = pickerWith({ onPicked: (value) => picks.push(value) });
    click(march(4), march(4));
    expect(picks).toEqual([march(4), march(4)]);
    expect(changes).toEqual([march(4)]);
  });

  it('reports each opening and closing once, and closes on a pick', () => {
    const log: string[] = [];
    const { picker, click } = pickerWith({
      onOpened: () => log.push('opened'),
      onClosed: () => log.push('closed'),
    });
    picker.close();
    picker.open();
    picker.open();
    click(march(4));
    picker.toggle();
    picker.toggle();
    expect(log).toEqual(['opened', 'closed', 'opened', 'closed']);
  });

  it('stays open after a pick when asked to', () => {
    const { picker, click } = pickerWith({ stayOpen: true });
    picker.open();
    click(march(4));
    expect([picker.isOpen(), picker.value()]).toEqual([true, march(4)]);
  });

  for (const option of ['disabled', 'readonly'] as const) {
    it(`neither opens nor changes while ${option}`, () => {
      const { picker, changes } = pickerWith({ value: march(4), [option]: true });
      picker.open();
      picker.clear();
      picker.field.type('3/9/2026');
      expect(picker.select(march(5))).toBeFalse();
      expect(picker.isOpen()).toBeFalse();
      expect(changes).toEqual([]);
    });
  }

  it('closes, and says so, when it is disabled while open', () => {
    const disabled = signal(false);
    const { picker } = pickerWith({ disabled });
    picker.open();
    disabled.set(true);
    expect(picker.isOpen()).toBeFalse();
    disabled.set(false);
    expect(picker.isOpen()).toBeFalse();
  });

  it('asks its markup to move the focus', () => {
    const onFocusRequest = jasmine.createSpy();
    pickerWith({ onFocusRequest }).picker.focus();
    expect(onFocusRequest).toHaveBeenCalledTimes(1);
  });

  it('keeps the time of day of the date that it replaces, even across unreadable text', () => {
    const picker = createDatepickerController({ value: new Date(2026, 2, 4, 14, 30) });
    picker.select(march(5));
    expect(picker.value()).toEqual(new Date(2026, 2, 5, 14, 30));
    picker.field.type('3/');
    picker.field.type('3/6/2026');
    expect(picker.value()).toEqual(new Date(2026, 2, 6, 14, 30));
  });

  it('moves today on when the clock passes midnight in its zone', () => {
    jasmine.clock().withMock(() => {
      jasmine.clock().mockDate(new Date('2026-03-10T14:59:00Z'));
      const { picker } = pickerWith({ today: null, timeZone: 'Asia/Tokyo' });
      expect(picker.today()).toBe(march(10));
      jasmine.clock().tick(120_000);
      picker.open();
      expect(picker.today()).toBe(march(11));
    });
  });

  describe('defaults', () => {
    it('come from the providers and LOCALE_ID, below its own options', () => {
      const providers = [
        { provide: LOCALE_ID, useValue: 'de-DE' },
        provideDatepicker(() => ({ weekStart: 3, months: 2 })),
      ];
      const { picker, calendar } = pickerWith({ locale: undefined, months: 3 }, providers);
      expect(picker.field.hint()).toBe('DD.MM.YYYY');
      expect(calendar.grids().map(({ weekdays }) => weekdays[0].index)).toEqual([3, 3, 3]);
    });

    it('add up for messages, which may be a signal', () => {
      const messages = signal({ clear: 'Leeren' });
      const providers = [provideDatepicker({ messages: { today: 'Heute', clear: 'x' } })];
      const { picker } = pickerWith({ messages }, providers);
      expect([picker.message('today'), picker.message('clear')]).toEqual(['Heute', 'Leeren']);
      messages.set({ clear: 'Löschen' });
      expect(picker.message('clear')).toBe('Löschen');
    });
  });

  describe('given a bad option', () => {
    const cases: [object, string][] = [
      [{ locale: 'en_US' }, 'locale "en_US" is not a BCP 47 tag'],
      [{ calendar: 'martian' }, 'calendar "martian"'],
      [{ timeZone: 'Mars/Olympus' }, 'timeZone "Mars/Olympus" is not an IANA zone'],
      [{ mode: 'rang' }, 'mode "rang" is not one of single, range'],
      [{ months: 13 }, 'months must be a whole number from 1 to 12, not 13'],
      [{ weekStart: 7 }, 'weekStart must be a whole number from 0 to 6'],
      [{ minDate: '3/4/2026' }, 'minDate needs a date or an ISO string'],
      [{ maxDate: new Date('+010000-06-01') }, 'in the years 1 to 9999'],
      [{ minDate: march(9), maxDate: march(1) }, 'minDate (2026-03-09) is after maxDate'],
      [{ startAt: new Date(NaN) }, 'startAt needs a date'],
      [{ disabledDates: { weekdays: [7] } }, 'weekdays is a list of numbers from 0'],
      [{ disabledDates: { from: march(1) } }, 'disabledDates needs a date'],
      [{ holidays: { '2026-03-04': 'Fest' } }, 'holidays must be a list'],
      [{ maxSelected: 10_001 }, 'maxSelected must be a whole number from 1 to 10000'],
      [{ comparison: march(1) }, 'comparison must be { start, end }'],
      [{ plugins: [42] }, 'plugin number 1 could not be created'],
    ];
    for (const [options, message] of cases) {
      it(`names the cause once and still draws: ${message}`, () => {
        const { picker, cells, errors } = pickerWith(options);
        picker.comparison();
        expect(cells().length).toBe(35);
        expect(errors).toEqual([jasmine.stringContaining(message)]);
      });
    }

    it('says what select() and navigateTo() need', () => {
      const { picker, errors } = pickerWith();
      expect(picker.select('tomorrow')).toBeFalse();
      picker.navigateTo('2026-02-30');
      expect(errors).toEqual([
        jasmine.stringContaining('select() needs a date'),
        jasmine.stringContaining('navigateTo() needs a date'),
      ]);
    });
  });
});
