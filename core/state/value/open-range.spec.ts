import { signal } from '@angular/core';
import { checkValue } from '../../engine/rules/check-value.js';
import { relativePhrases } from '../../plugins/relative-phrases.js';
import { march, pickerWith } from '../controller.fixture.js';
import type { DatepickerHooks } from '../hooks/datepicker-hooks.js';

const FROM = { start: march(4), end: null };
const UNTIL = { start: null, end: march(9) };

type Options = NonNullable<Parameters<typeof pickerWith<'range', boolean | 'start' | 'end'>>[0]>;
const openPicker = (options: Options = {}) =>
  pickerWith<'range', boolean | 'start' | 'end'>({ mode: 'range', openRange: true, ...options });

describe('An open range', () => {
  describe('is picked', () => {
    it('by a day and then "No end date"', () => {
      const { picker, click, changes } = openPicker();
      click(march(4));
      picker.toggleOpenEnd('end');
      expect(changes).toEqual([FROM]);
    });

    it('by a day and then "No start date"', () => {
      const { picker, click, changes } = openPicker();
      click(march(9));
      picker.toggleOpenEnd('start');
      expect(changes).toEqual([UNTIL]);
    });

    it('by "No start date" and then a day', () => {
      const { picker, click, changes } = openPicker({ value: { start: march(1), end: null } });
      picker.toggleOpenEnd('start');
      click(march(9));
      expect(changes).toEqual([UNTIL]);
    });

    it('by taking an end off the selected range', () => {
      const { picker, changes } = openPicker({ value: { start: march(4), end: march(9) } });
      picker.toggleOpenEnd('start');
      expect(changes).toEqual([UNTIL]);
    });

    it('and closed again by its pressed button and a day', () => {
      const { picker, click, changes } = openPicker({ value: FROM });
      picker.toggleOpenEnd('end');
      click(march(9));
      expect(changes).toEqual([{ start: march(4), end: march(9) }]);
    });

    it('and closes the popup', () => {
      const { picker, click } = openPicker();
      picker.open();
      click(march(4));
      picker.toggleOpenEnd('end');
      expect(picker.isOpen()).toBeFalse();
    });

    it('and is announced', () => {
      const { picker, calendar, click } = openPicker();
      click(march(9));
      expect(calendar.notice().text).toBe(
        'March 9, 2026. Now choose the other end, or leave it open.',
      );
      picker.toggleOpenEnd('start');
      expect(calendar.notice().pick).toBe('Until March 9, 2026, Selected');
    });

    it('and waits for Apply', () => {
      const { picker, click, changes } = openPicker({ requireApply: true });
      click(march(9));
      picker.toggleOpenEnd('start');
      expect(changes).toEqual([]);
      picker.apply();
      expect(changes).toEqual([UNTIL]);
    });

    it('by Apply after one day', () => {
      const { picker, click, changes } = openPicker({ requireApply: true });
      click(march(4));
      picker.apply();
      expect(changes).toEqual([FROM]);
    });

    it('but not by Apply with no day', () => {
      const { picker } = openPicker({ requireApply: true });
      picker.toggleOpenEnd('end');
      expect(picker.apply()).toBeFalse();
    });

    it('in whole periods', () => {
      const { picker, click, changes } = pickerWith({ mode: 'quarter-range', openRange: true });
      click('2026-05-05');
      picker.toggleOpenEnd('start');
      expect(changes).toEqual([{ start: null, end: '2026-06-30' }]);
    });

    it('only at the end that the option names', () => {
      const { picker, click } = openPicker({ openRange: 'end' });
      click(march(9));
      expect(picker.openEnds()).toEqual(['end']);
      expect(picker.toggleOpenEnd('start')).toBeFalse();
    });

    it('in no mode whose one pick is a whole period', () => {
      const { picker } = pickerWith({ mode: 'week', openRange: true, value: FROM });
      expect(picker.problem()?.code).toBe('missingEnd');
    });
  });

  describe('is shown', () => {
    it('in words', () => {
      expect(openPicker({ value: UNTIL }).picker.field.text()).toBe('Until 3/9/2026');
    });

    it('with one of two fields empty', () => {
      const { field } = openPicker({ value: UNTIL }).picker;
      expect([field.text('start'), field.text('end')]).toEqual(['', '3/9/2026']);
    });

    it('on the page of its date, with every day on the open side selected', () => {
      const { cell } = openPicker({ value: UNTIL, today: '2020-01-01' });
      expect([1, 9, 10].map((day) => cell(march(day)).selected)).toEqual([true, true, false]);
    });

    it('apart from a range that ends on the last day of all', () => {
      const value = { start: march(4), end: '9999-12-31' };
      const { picker } = openPicker({ value });
      expect(picker.value()).toEqual(value);
      expect(picker.field.text()).toBe('3/4/2026 – 12/31/9999');
    });

    it('as ISO text', () => {
      const texts = [FROM, UNTIL].map((value) => openPicker({ value }).picker.machine.isoText());
      expect(texts).toEqual(['2026-03-04/..', '../2026-03-09']);
    });
  });

  describe('is typed', () => {
    it('in words', () => {
      const { picker, enter } = openPicker();
      enter('from 3/4/2026');
      expect(picker.value()).toEqual(FROM);
    });

    it('into one of two fields', () => {
      const { picker, enter } = openPicker();
      enter('3/9/2026', 'end');
      expect(picker.value()).toEqual(UNTIL);
    });

    it('by emptying one of two fields', () => {
      const { changes, enter } = openPicker({ value: { start: march(4), end: march(9) } });
      enter('', 'end');
      expect(changes).toEqual([FROM]);
    });

    it('but not by bad text in one of two fields', () => {
      const { picker, enter } = openPicker({ value: FROM });
      enter('soon', 'end');
      expect(picker.value()).toBeNull();
      expect(picker.problem()?.code).toBe('notADate');
    });
  });

  it('satisfies `required`', () => {
    const { picker } = openPicker({ value: FROM, required: true });
    picker.markTouched();
    expect(picker.error()).toBeNull();
  });

  it('turns invalid, and is not changed, when the option goes', () => {
    const openRange = signal(true);
    const { picker, changes } = openPicker({ value: FROM, openRange });
    expect(picker.problem()).toBeNull();
    openRange.set(false);
    expect(picker.problem()?.code).toBe('missingEnd');
    expect(changes).toEqual([]);
  });

  it('is not applied after the option has gone', () => {
    const openRange = signal(true);
    const { picker, changes } = openPicker({ requireApply: true, openRange });
    picker.select(FROM);
    openRange.set(false);
    picker.apply();
    expect(changes).toEqual([]);
  });

  it('reports an unknown option', () => {
    const { picker, errors } = openPicker({ openRange: 'both' as never });
    expect(picker.openEnds()).toEqual([]);
    expect(errors).toEqual([jasmine.stringContaining('openRange "both" is not')]);
  });

  it('loads the availability of its one date', async () => {
    const availability = jasmine.createSpy().and.resolveTo([march(4)]);
    const { picker } = openPicker({ value: FROM, availability });
    await new Promise((resolve) => setTimeout(resolve));
    expect(availability.calls.allArgs().map(([span]) => span)).toEqual([
      { start: march(4), end: march(4) },
    ]);
    expect(picker.problem()?.code).toBe('unavailable');
  });

  describe('meets the same rules in a picker and on a server:', () => {
    const CASES: [name: string, value: object, options: object, code?: string][] = [
      ['an open end breaks no limit', FROM, { maxDate: march(20) }],
      ['its date is within the limits', FROM, { maxDate: march(3) }, 'max'],
      ['its end is within the limits', UNTIL, { minDate: march(10) }, 'min'],
      ['its date is available', UNTIL, { disabledDates: march(9) }, 'unavailable'],
      ['the limit need not be available', FROM, { maxDate: march(20), disabledDates: march(20) }],
      ['with no limit, it is long enough', FROM, { minRangeLength: 400 }],
      ['with no limit, it is too long', FROM, { maxRangeLength: 400 }, 'rangeTooLong'],
      ['it is as long as its limit allows', FROM, { maxRangeLength: 5, maxDate: march(8) }],
      [
        'a limit can make it too short',
        UNTIL,
        { minRangeLength: 3, minDate: march(8) },
        'rangeTooShort',
      ],
      ['with no limit, it is not contiguous', FROM, { contiguous: true }, 'missingEnd'],
      [
        'it is contiguous up to a limit',
        FROM,
        { contiguous: true, maxDate: march(20), disabledDates: march(21) },
      ],
      [
        'it has no gap before the limit',
        FROM,
        { contiguous: true, maxDate: march(20), disabledDates: march(20) },
        'unavailable',
      ],
      ['no strategy gives it', FROM, { selectionStrategy: () => null }, 'missingEnd'],
      ['only the named end is open', UNTIL, { openRange: 'end' }, 'missingEnd'],
      ['it is off by default', FROM, { openRange: undefined }, 'missingEnd'],
      ['a bad date is no open end', { start: march(4), end: 'never' }, {}, 'badValue'],
    ];
    for (const [name, value, options, code] of CASES) {
      it(name, () => {
        const { picker } = openPicker({ value: value as never, ...options });
        expect<unknown>(picker.problem()?.code).toBe(code);
        expect<unknown>(
          checkValue(value, { mode: 'range', openRange: true, ...options })?.code,
        ).toBe(code);
      });
    }

    it('only its date has a time', () => {
      const options = { mode: 'range', openRange: true, minTime: '09:00' } as const;
      expect(checkValue({ start: '2026-03-04T10:00', end: null }, options)).toBeNull();
      expect(checkValue({ start: '2026-03-04T08:00', end: null }, options)?.code).toBe('timeMin');
    });
  });

  describe('and hooks:', () => {
    const fourth = new Date(2026, 2, 4);

    it('they see null at its open end', () => {
      const afterDateSelect = jasmine.createSpy();
      openPicker({ hooks: { afterDateSelect } }).picker.select({ start: null, end: march(4) });
      expect(afterDateSelect.calls.allArgs()).toEqual([[fourth, { start: null, end: fourth }]]);
    });

    it('`validateRange` gets the limit in its place', () => {
      const validateRange = jasmine.createSpy().and.returnValue(false);
      const { picker } = openPicker({ hooks: { validateRange }, maxDate: march(20) });
      expect(picker.select(FROM)).toBeFalse();
      expect(validateRange).toHaveBeenCalledWith(fourth, new Date(2026, 2, 20));
    });

    it('`parseInput` can give one', () => {
      const { picker, enter } = openPicker({
        hooks: { parseInput: () => ({ start: fourth, end: null }) },
      });
      enter('since launch');
      expect(picker.value()).toEqual(FROM);
    });

    it('a relative phrase can be its date', () => {
      const { picker, enter } = openPicker({ hooks: relativePhrases() });
      enter('until last month');
      expect(picker.value()).toEqual({ start: null, end: '2026-02-28' });
    });

    it('a shortcut can select one', () => {
      const hooks: DatepickerHooks = {
        handleShortcut: (_, { select }) => select({ start: fourth, end: null }),
      };
      const { picker, press } = openPicker({ hooks });
      press('F');
      expect(picker.value()).toEqual(FROM);
    });
  });
});
