import { signal } from '@angular/core';
import fc from 'fast-check';
import { addDays, daysBetween, weekdayOf } from '../../engine/index.js';
import { march, pickerWith } from '../controller.fixture.js';

describe('selecting', () => {
  describe('a range', () => {
    it('changes the value once, when complete, with the ends in order', () => {
      const { picker, click, changes } = pickerWith({ mode: 'range' });
      picker.open();
      click(march(13));
      expect([picker.anchor(), picker.isOpen(), changes]).toEqual([march(13), true, []]);
      click(march(9));
      expect([picker.isOpen(), changes]).toEqual([false, [{ start: march(9), end: march(13) }]]);
    });

    it('keeps the earlier value when it is closed after the first pick', () => {
      const value = { start: march(1), end: march(2) };
      const { picker, click, cell } = pickerWith({ mode: 'range', value });
      picker.open();
      click(march(9));
      picker.close();
      expect([picker.value(), picker.anchor(), cell(march(1)).selected]).toEqual([
        value,
        null,
        true,
      ]);
    });

    it('may be one day, unless a least length makes that a way to take the start back', () => {
      const same = pickerWith({ mode: 'range' });
      same.click(march(9), march(9));
      expect(same.changes).toEqual([{ start: march(9), end: march(9) }]);

      const { picker, click, changes } = pickerWith({ mode: 'range', minRangeLength: 2 });
      picker.open();
      click(march(9), march(9));
      expect([picker.anchor(), picker.isOpen(), changes]).toEqual([null, true, []]);
    });

    it('offers only the ends that give an allowed length, and says why', () => {
      const { calendar, click, cells } = pickerWith({
        mode: 'range',
        minRangeLength: 3,
        maxRangeLength: 4,
      });
      click(march(10));
      const offered = cells().filter(({ disabled }) => !disabled);
      expect(offered.map(({ day }) => day)).toEqual([7, 8, 10, 12, 13].map(march));
      click(march(11));
      expect(calendar.notice()).toEqual({ text: 'Choose at least 3 days.', refusal: true });
    });

    it('may span an unavailable day, unless it must be contiguous', () => {
      for (const contiguous of [false, true]) {
        const { click, changes } = pickerWith({
          mode: 'range',
          disabledDates: march(10),
          contiguous,
        });
        click(march(9), march(13));
        expect(changes.length).toBe(contiguous ? 0 : 1);
      }
    });

    it('may end on a day on which it could not start', () => {
      const { picker, click, cell } = pickerWith({
        mode: 'range',
        contiguous: true,
        disabledDates: (_, { day, anchor }) =>
          day === march(12) && !anchor && 'That night is booked.',
      });
      expect(cell(march(12)).tooltip).toBe('That night is booked.');
      click(march(9));
      expect([cell(march(12)).disabled, cell(march(13)).disabled]).toEqual([false, true]);
      click(march(12));
      expect([picker.value(), picker.problem()]).toEqual([
        { start: march(9), end: march(12) },
        null,
      ]);
    });

    it('follows a strategy, for typed text too', () => {
      const { picker, click, enter } = pickerWith({
        mode: 'range',
        selectionStrategy: (day) => ({ start: addDays(day, -2), end: addDays(day, 2) }),
      });
      click(march(10));
      expect(picker.value()).toEqual({ start: march(8), end: march(12) });
      enter('3/1/2026 – 3/9/2026');
      expect(picker.error()).toBe('This range cannot be chosen.');
      enter('3/1/2026 – 3/5/2026');
      expect(picker.value()).toEqual({ start: march(1), end: march(5) });
    });

    it('counts months in a range of months', () => {
      const { picker, calendar, click } = pickerWith({ mode: 'month-range', maxRangeLength: 3 });
      click('2026-05-01', '2026-02-01');
      expect(calendar.notice().text).toBe('Choose at most 3 months.');
      click('2026-03-01');
      expect(picker.value()).toEqual({ start: march(1), end: '2026-05-31' });
    });
  });

  describe('a period', () => {
    const periods = [
      ['week', 'day', march(8), march(14)],
      ['month', 'month', march(1), march(31)],
      ['quarter', 'quarter', '2026-01-01', march(31)],
      ['year', 'year', '2026-01-01', '2026-12-31'],
    ] as const;
    for (const [mode, view, start, end] of periods) {
      it(`opens in the ${view} view and gives a whole ${mode}`, () => {
        const { picker, calendar, press } = pickerWith({ mode });
        expect(calendar.period().view).toBe(view);
        press('Enter');
        expect(picker.value()).toEqual({ start, end });
      });
    }

    it('is cut short by a limit inside it, by pick and by text', () => {
      const { picker, click, enter, changes } = pickerWith({ mode: 'month', maxDate: march(10) });
      click(march(1));
      enter('Feb 2026');
      enter('March 2026');
      expect([changes[0], picker.value()]).toEqual(
        Array(2).fill({ start: march(1), end: march(10) }),
      );
      enter('April 2026');
      expect(picker.problem()?.error).toBe('smkMax');
    });

    it('needs one available day, or all of them if it must be contiguous', () => {
      const disabledDates = [{ weekdays: [0, 6] }, { start: march(16), end: march(20) }];
      const { cell } = pickerWith({ mode: 'week', disabledDates });
      expect([cell(march(8)).disabled, cell(march(17)).disabled]).toEqual([false, true]);
      expect(
        pickerWith({ mode: 'week', disabledDates, contiguous: true }).cell(march(9)).disabled,
      ).toBeTrue();
    });

    it('is not contiguous if its last day cannot be an end', () => {
      const { picker } = pickerWith({
        mode: 'week',
        contiguous: true,
        disabledDates: (_, { day, anchor }) => !!anchor && day === march(14),
      });
      expect(picker.select(march(10))).toBeFalse();
    });

    it('reports a bound value that spans two periods', () => {
      const { picker } = pickerWith({
        mode: 'month',
        value: { start: march(1), end: '2026-04-30' },
      });
      expect(picker.problem()?.error).toBe('smkRange');
    });
  });

  describe('several days', () => {
    it('toggles each, keeps them in order, and gives null for none', () => {
      const { picker, click, changes } = pickerWith({ mode: 'multiple' });
      picker.open();
      click(march(9), march(4), march(9), march(4));
      expect(changes).toEqual([[march(9)], [march(4), march(9)], [march(4)], null]);
      expect(picker.isOpen()).toBeTrue();
    });

    it('stops at the most allowed, and still lets go of one', () => {
      const { picker, click, cell } = pickerWith({ mode: 'multiple', maxSelected: 2 });
      click(march(4), march(5), march(6));
      expect(cell(march(6)).tooltip).toBe('Too many dates. The most is 2.');
      click(march(4), march(6));
      expect(picker.value()).toEqual([march(5), march(6)]);
    });

    it('lets go of a bound day that is unavailable', () => {
      const value = [march(4), march(5)];
      const { picker, click } = pickerWith({ mode: 'multiple', value, disabledDates: march(4) });
      expect(picker.problem()?.error).toBe('smkUnavailable');
      click(march(4));
      expect([picker.value(), picker.problem()]).toEqual([[march(5)], null]);
    });

    it('stays on the month where the user is working', () => {
      const { calendar, click } = pickerWith({ mode: 'multiple', value: ['2026-01-05'] });
      calendar.page(1);
      click('2026-02-10', '2026-02-10');
      expect(calendar.label()).toBe('February 2026');
    });
  });

  describe('with Apply', () => {
    it('commits nothing before it, and nothing on Cancel', () => {
      const { picker, click, cell, changes } = pickerWith({ value: march(1), requireApply: true });
      picker.open();
      click(march(4));
      expect([cell(march(4)).selected, picker.field.text(), picker.isOpen()]).toEqual([
        true,
        '3/1/2026',
        true,
      ]);
      picker.cancel();
      picker.open();
      expect([cell(march(1)).selected, changes]).toEqual([true, []]);

      click(march(5), march(6));
      picker.apply();
      expect([changes, picker.isOpen()]).toEqual([[march(6)], false]);
    });

    it('asks the rules again', () => {
      const minDate = signal(march(1));
      const { picker, click, changes } = pickerWith({ minDate, requireApply: true });
      click(march(4));
      minDate.set(march(5));
      expect([picker.apply(), changes]).toEqual([false, []]);
    });

    it('asks for the end of an unfinished range, and commits no earlier one in its place', () => {
      const { picker, calendar, click, changes } = pickerWith({
        mode: 'range',
        requireApply: true,
      });
      click(march(4), march(5), march(9));
      expect([picker.apply(), changes, calendar.notice().refusal]).toEqual([false, [], true]);
    });

    it('needs none for typed text', () => {
      const { enter, changes } = pickerWith({ requireApply: true });
      enter('3/4/2026');
      expect(changes).toEqual([march(4)]);
    });
  });

  it('reports a value that the app wrote and that breaks a rule, and leaves it as it is', () => {
    const value = signal({ start: march(9), end: march(4) });
    const { picker, changes } = pickerWith({ mode: 'range', value });
    expect([picker.error(), picker.value(), changes]).toEqual([
      'The end is before the start.',
      value(),
      [],
    ]);
  });

  it('never commits a value that breaks a rule, whatever is picked, pressed, typed or proposed', () => {
    const day = fc.integer({ min: -20, max: 40 }).map((offset) => addDays(march(1), offset));
    const chord = fc.constantFrom(
      'Enter',
      'Enter',
      'ArrowRight',
      'ArrowDown',
      'ArrowUp',
      'PageUp',
      'PageDown',
      'Shift+End',
    );
    const step = fc.record({
      kind: fc.constantFrom(
        'click',
        'click',
        'click',
        'key',
        'key',
        'type',
        'value',
        'apply',
        'cancel',
        'today',
      ),
      days: fc.tuple(day, day),
      chord,
    });
    const rules = fc.record({
      mode: fc.constantFrom('single', 'range', 'multiple', 'week', 'month', 'month-range'),
      minDate: fc.constantFrom('2026-01-01', '2026-02-20', march(5)),
      maxDate: fc.constantFrom(march(25), '2026-06-30'),
      closed: fc.array(day, { maxLength: 8 }),
      weekday: fc.nat(6),
      minRangeLength: fc.integer({ min: 1, max: 3 }),
      maxRangeLength: fc.integer({ min: 3, max: 20 }),
      maxSelected: fc.integer({ min: 1, max: 4 }),
      contiguous: fc.boolean(),
      requireApply: fc.boolean(),
    });
    let commits = 0;

    fc.assert(
      fc.property(rules, fc.array(step, { minLength: 10, maxLength: 30 }), (given, steps) => {
        const { mode, closed, weekday } = given;
        const { picker, calendar, cells, press, enter, changes } = pickerWith({
          ...given,
          disabledDates: [closed, { weekdays: [weekday] }],
        });
        for (const { kind, days, chord } of steps) {
          const [start, end] = days;
          if (kind === 'click') calendar.activate(calendar.cellOf(start) ?? cells()[0]);
          else if (kind === 'key') press(chord);
          else if (kind === 'type') enter(mode.endsWith('range') ? `${start} – ${end}` : start);
          else if (kind === 'value') {
            picker.select(mode === 'single' ? start : mode === 'multiple' ? days : { start, end });
          } else if (kind === 'today') calendar.goToToday();
          else picker[kind]();
        }

        // The rules again, written apart from the engine's.
        const isOpen = (day: string) => !closed.includes(day) && weekdayOf(day) !== weekday;
        const isWithin = (day: string) => day >= given.minDate && day <= given.maxDate;
        for (const value of changes.filter(Boolean)) {
          commits++;
          if (mode === 'single' || mode === 'multiple') {
            const days = [value].flat() as string[];
            if (
              days.length > given.maxSelected ||
              !days.every((day) => isOpen(day) && isWithin(day))
            ) {
              return false;
            }
            continue;
          }
          const { start, end } = value as { start: string; end: string };
          const length = daysBetween(start, end) + 1;
          const days = Array.from({ length }, (_, n) => addDays(start, n));
          if (length < 1 || !days.every(isWithin) || !days.some(isOpen)) return false;
          if (given.contiguous && !days.every(isOpen)) return false;
          const count =
            mode === 'range' ? length : new Set(days.map((day) => day.slice(0, 7))).size;
          if (
            mode.endsWith('range') &&
            (count < given.minRangeLength || count > given.maxRangeLength)
          ) {
            return false;
          }
          if (mode === 'range' && !(isOpen(start) && isOpen(end))) return false;
        }
        return true;
      }),
      { seed: 3, numRuns: 200 },
    );
    expect(commits).toBeGreaterThan(200);
  });
});
