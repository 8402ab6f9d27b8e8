import { signal } from '@angular/core';
import { addDays } from '../../engine/index.js';
import { march, pickerWith } from '../controller.fixture.js';

describe('a grid', () => {
  it("starts its weeks on the locale's day, or on weekStart", () => {
    const first = (options: object) => pickerWith(options).cells()[0].day;
    expect(first({})).toBe(march(1));
    expect(first({ locale: 'de-DE' })).toBe('2026-02-23');
    expect(first({ locale: 'ar-EG' })).toBe('2026-02-28');
    expect(first({ locale: 'de-DE', weekStart: 0 })).toBe(march(1));
  });

  it('shows or hides outside days, in as many rows as needed or in six', () => {
    expect(
      pickerWith()
        .cells()
        .filter(({ outside }) => outside).length,
    ).toBe(4);
    expect(pickerWith({ showOutsideDays: false }).cells().length).toBe(31);
    expect(pickerWith({ fixedWeeks: true }).cells().length).toBe(42);
    expect(pickerWith({ startAt: '2026-02-01' }).cells().length).toBe(28);
  });

  it("numbers weeks by ISO 8601, or by the locale's rule", () => {
    const weeks = (options: object) =>
      pickerWith({ startAt: '2027-01-03', showWeekNumbers: true, ...options })
        .calendar.grids()[0]
        .rows.slice(0, 2)
        .map(({ week }) => week);
    expect(weeks({ locale: 'de-DE' })).toEqual(['53', '1']);
    expect(weeks({})).toEqual(['53', '1']);
    expect(weeks({ weekNumbering: 'locale' })).toEqual(['1', '2']);
    expect(weeks({ showWeekNumbers: false })).toEqual([null, null]);
  });

  it('follows a change of locale in names, digits, weekend, calendar and direction', () => {
    const locale = signal('en-US');
    const { picker, cell, calendar } = pickerWith({ locale, value: march(6) });
    expect(cell(march(6))).toEqual(
      jasmine.objectContaining({ text: '6', label: 'Friday, March 6, 2026', weekend: false }),
    );
    locale.set('fa-IR');
    expect(cell(march(6))).toEqual(jasmine.objectContaining({ text: '۱۵', weekend: true }));
    expect(calendar.period()).toEqual({ view: 'day', start: '2026-02-20', end: march(20) });
    expect([picker.locale().direction, picker.field.text()]).toEqual(['rtl', '۱۴۰۴/۱۲/۱۵']);
    expect(picker.value()).toBe(march(6));
  });

  it('has 13 months in a Hebrew leap year', () => {
    const { cells } = pickerWith({ calendar: 'hebrew', startAt: '2024-03-01', startView: 'month' });
    expect(new Set(cells().map(({ text }) => text)).size).toBe(13);
  });

  it('agrees with the field on an Umm al-Qura day at any hour', () => {
    for (const hour of [11, 13]) {
      const { picker, cell } = pickerWith({
        calendar: 'islamic-umalqura',
        format: { dateStyle: 'long' },
        value: new Date(2019, 5, 14, hour),
      });
      expect(cell('2019-06-14')).toEqual(jasmine.objectContaining({ text: '11', selected: true }));
      expect(picker.field.text()).toContain('Shawwal 11, 1440');
    }
  });

  it('has every day where a zone skips midnight, or a whole day', () => {
    const daysIn = (timeZone: string, startAt: string) =>
      pickerWith({ timeZone, startAt, showOutsideDays: false }).cells().length;
    expect(daysIn('America/Sao_Paulo', '2018-11-01')).toBe(30);
    expect(daysIn('Pacific/Apia', '2011-12-01')).toBe(31);
  });

  it('names holidays, and disables them when asked to', () => {
    const holidays = [
      { date: march(17), name: "St Patrick's Day" },
      { date: march(17), name: 'Evacuation Day' },
    ];
    expect(pickerWith({ holidays }).cell(march(17))).toEqual(
      jasmine.objectContaining({ tooltip: "St Patrick's Day, Evacuation Day", disabled: false }),
    );
    const { cell } = pickerWith({
      holidays: (date) => (date.getDate() === 8 ? "Women's Day" : null),
      disableHolidays: true,
    });
    expect(cell(march(8))).toEqual(
      jasmine.objectContaining({ tooltip: "3/8/2026 is a holiday: Women's Day.", disabled: true }),
    );
  });

  it('can be walked when every day is unavailable', () => {
    for (const mode of ['single', 'range', 'week', 'year'] as const) {
      const { calendar, cells, press, changes } = pickerWith({ mode, disabledDates: () => true });
      ['PageDown', 'Enter', 'ArrowRight', 'Enter'].forEach((chord) => press(chord));
      expect(cells().every(({ disabled }) => disabled)).toBeTrue();
      expect(calendar.activeDay() > march(31)).toBeTrue();
      expect(changes).toEqual([]);
    }
  });

  it('reads 10,000 disabled and selected dates once, and not again for each month', () => {
    let reads = 0;
    const days = (first: string) => Array.from({ length: 10_000 }, (_, n) => addDays(first, n * 2));
    const { picker, calendar, cell } = pickerWith({
      mode: 'multiple',
      value: days(march(1)),
      disabledDates: days(march(2)),
      valueAdapter: { read: () => void reads++, write: ({ day }) => day },
    });
    expect([picker.problem(), cell(march(1)).selected, cell(march(2)).disabled]).toEqual([
      null,
      true,
      true,
    ]);
    reads = 0;
    calendar.page(1);
    expect([cell('2026-04-02').selected, cell('2026-04-03').disabled, reads]).toEqual([
      true,
      true,
      0,
    ]);
  });
});
