import { signal } from '@angular/core';
import { march, pickerWith } from '../controller.fixture.js';
import type { VisiblePeriod } from '../options/datepicker-options.js';

describe('navigation', () => {
  it('opens on the value, else on startAt, else on today, and within the limits', () => {
    const labelOf = (options: object) => pickerWith(options).calendar.label();
    expect(labelOf({})).toBe('March 2026');
    expect(labelOf({ startAt: '1990-06-01' })).toBe('June 1990');
    expect(labelOf({ startAt: '1990-06-01', value: '2001-02-03' })).toBe('February 2001');
    expect(labelOf({ minDate: '2027-05-05' })).toBe('May 2027');
  });

  it('goes back to the value and the start view on each opening', () => {
    const { picker, calendar } = pickerWith({ value: march(4) });
    picker.open();
    calendar.page(1);
    calendar.switchView();
    picker.close();
    picker.open();
    expect([calendar.period().view, calendar.activeDay()]).toEqual(['day', march(4)]);
  });

  it('follows a value that the app writes', () => {
    const value = signal(march(4));
    const { calendar } = pickerWith({ value, inline: true });
    calendar.page(1);
    value.set('2027-01-02');
    expect(calendar.label()).toBe('January 2027');
  });

  it('drills down from years to days, and reports what was chosen and what is shown', () => {
    const log: unknown[] = [];
    const periods: VisiblePeriod[] = [];
    const { picker, calendar, click, changes } = pickerWith({
      startView: 'year',
      onYearSelected: (year) => log.push(year),
      onMonthSelected: (month) => log.push(month),
      onPeriodChange: (period) => periods.push(period),
    });
    expect(calendar.label()).toBe('2020 – 2039');
    click('2031-06-06');
    click('2031-07-07');

    expect(log).toEqual(['2031-01-01', '2031-07-01']);
    expect(periods).toEqual([
      { view: 'month', start: '2031-01-01', end: '2031-12-31' },
      { view: 'day', start: '2031-07-01', end: '2031-07-31' },
    ]);
    expect([calendar.activeDay(), picker.value(), changes]).toEqual(['2031-07-10', null, []]);
  });

  it('begins a page of years at a round one, in the count that its cells show', () => {
    const firstYear = (calendar: string, startAt: string) =>
      parseInt(pickerWith({ calendar, startAt, startView: 'year' }).cells()[0].text);
    expect(firstYear('persian', '2026-06-01')).toBe(1400);
    expect(firstYear('buddhist', '2026-06-01')).toBe(2560);
    // Before the Gregorian reform, the cells of this calendar show Gregorian years.
    expect(firstYear('buddhist', '1510-06-01')).toBe(1500);
  });

  it('stops at the limits, in every view', () => {
    const { calendar, cell, click } = pickerWith({ minDate: '2026-02-15', maxDate: march(20) });
    expect([calendar.canPage(-1), calendar.canPage(1)]).toEqual([true, false]);
    calendar.page(1);
    expect(calendar.label()).toBe('March 2026');
    calendar.page(-1);
    expect(calendar.activeDay()).toBe('2026-02-15');

    calendar.switchView();
    expect(['01', '02', '03', '04'].map((month) => cell(`2026-${month}-01`).disabled)).toEqual([
      true,
      false,
      false,
      true,
    ]);
    click('2026-04-01');
    expect(calendar.period().view).toBe('month');
  });

  it('shows a date in the view that navigateTo() names', () => {
    const { picker, calendar } = pickerWith();
    picker.navigateTo('1999-09-09', 'month');
    expect(calendar.period()).toEqual({ view: 'month', start: '1999-01-01', end: '1999-12-31' });
  });

  for (const day of ['0001-01-01', '9999-12-31']) {
    it(`draws each view at ${day} with no day twice`, () => {
      const { calendar, cells, press } = pickerWith({ value: day, fixedWeeks: true });
      for (let view = 0; view < 3; view++) {
        const starts = cells().map(({ start }) => start);
        expect(new Set(starts).size).toBe(starts.length);
        expect(calendar.canPage(day < '5' ? -1 : 1)).toBeFalse();
        press(day < '5' ? 'Shift+PageUp' : 'Shift+PageDown');
        expect(calendar.activeDay()).toBe(day);
        calendar.switchView();
      }
    });
  }

  describe('of several months', () => {
    it('stays put while the focus or a pick is in view, and then shifts by one', () => {
      const { calendar, press, click } = pickerWith({ months: 2, inline: true });
      click('2026-04-28');
      expect(calendar.label()).toBe('March 2026 – April 2026');
      press('ArrowDown');
      expect(calendar.label()).toBe('April 2026 – May 2026');
      calendar.page(-1);
      expect(calendar.label()).toBe('March 2026 – April 2026');
    });

    it('ends on the last allowed month', () => {
      const { calendar } = pickerWith({ months: 3, maxDate: march(10) });
      expect(calendar.label()).toBe('January 2026 – March 2026');
    });

    it('shows each day once', () => {
      expect(pickerWith({ months: 12, startAt: '2026-01-01' }).cells().length).toBe(365);
    });
  });

  describe('by key', () => {
    const moves = {
      day: {
        ArrowLeft: march(9),
        ArrowRight: march(11),
        ArrowUp: march(3),
        ArrowDown: march(17),
        Home: march(8),
        End: march(14),
        PageUp: '2026-02-10',
        PageDown: '2026-04-10',
        'Shift+PageUp': '2025-03-10',
        'Alt+PageUp': '2025-03-10',
        'Shift+PageDown': '2027-03-10',
        'Alt+PageDown': '2027-03-10',
        'Shift+Home': '1700-05-05',
        'Shift+End': '2400-06-06',
      },
      month: {
        ArrowLeft: '2026-02-10',
        ArrowDown: '2026-06-10',
        Home: '2026-01-10',
        End: march(10),
        PageDown: '2027-03-10',
        'Shift+PageUp': '2016-03-10',
        'Shift+End': '2400-06-06',
      },
      year: {
        ArrowRight: '2027-03-10',
        ArrowUp: '2022-03-10',
        Home: '2024-03-10',
        End: '2027-03-10',
        PageUp: '2006-03-10',
        'Alt+PageDown': '2226-03-10',
        'Shift+Home': '1700-05-05',
      },
    };
    for (const startView of ['day', 'month', 'year'] as const) {
      for (const [chord, day] of Object.entries(moves[startView])) {
        it(`moves in the ${startView} view with ${chord}`, () => {
          const { calendar, press } = pickerWith({
            startView,
            minDate: '1700-05-05',
            maxDate: '2400-06-06',
          });
          expect(press(chord)).toBeTrue();
          expect([calendar.activeDay(), calendar.period().view]).toEqual([day, startView]);
        });
      }
    }

    it('goes to the ends of the page where there is no limit', () => {
      const { calendar, press } = pickerWith();
      press('Shift+End');
      expect(calendar.activeDay()).toBe(march(31));
    });

    it('swaps left and right in right-to-left', () => {
      const { calendar, press } = pickerWith();
      press('ArrowLeft', true);
      expect(calendar.activeDay()).toBe(march(11));
    });

    it('keeps within a shorter month', () => {
      const { calendar, press } = pickerWith({ value: march(31) });
      press('PageUp');
      expect(calendar.activeDay()).toBe('2026-02-28');
    });

    it("leaves the browser's own chords alone", () => {
      const { press } = pickerWith();
      expect(
        ['Alt+ArrowLeft', 'Control+PageDown', 'Tab', 'a'].map((chord) => press(chord)),
      ).toEqual([false, false, false, false]);
    });

    it('picks with Enter and Space', () => {
      const { press, changes } = pickerWith();
      ['Enter', 'ArrowRight', ' '].forEach((chord) => press(chord));
      expect(changes).toEqual([march(10), march(11)]);
    });
  });
});
