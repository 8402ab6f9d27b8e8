import {
  type CalendarIdentifier,
  createCalendar,
  endOfMonth,
  endOfYear,
  GregorianCalendar,
  parseDate,
  startOfMonth,
  toCalendar,
  type CalendarDate,
} from '@internationalized/date';
import fc from 'fast-check';
import { calendarSystem } from './calendar-system.js';
import { CALENDARS, daysFrom } from './days.fixture.js';
import { printDay } from './intl.js';
import { addDays, daysBetween, FIRST_DAY, LAST_DAY } from './iso-day.js';
import { inEachSystemZone } from './system-zones.fixture.js';

const iso = (date: CalendarDate) => String(toCalendar(date, new GregorianCalendar()));

describe('calendarSystem', () => {
  const gregorian = calendarSystem('gregory');

  for (const id of CALENDARS) {
    describe(`for ${id}`, () => {
      const system = calendarSystem(id);
      const oracle = (day: string) =>
        toCalendar(parseDate(day), createCalendar(id as CalendarIdentifier));
      // The oracle steps within a Japanese era, so that calendar is compared in the present one.
      const days =
        id === 'gregory'
          ? daysFrom('0020-01-01', '9980-01-01')
          : daysFrom(id === 'japanese' ? '2035-01-01' : '1930-01-01', '2100-01-01');

      it('numbers days and cuts months and years as @internationalized/date does', () => {
        const property = fc.property(days, (day) => {
          const date = oracle(day);
          expect([system.yearOf(day), system.dayOfMonth(day)]).toEqual([date.year, date.day]);
          expect(system.spanOf(day, 'month')).toEqual({
            start: iso(startOfMonth(date)),
            end: iso(endOfMonth(date)),
          });
          expect(system.spanOf(day, 'year')).toEqual({
            start: iso(date.set({ month: 1, day: 1 })),
            end: iso(endOfYear(date)),
          });
          expect(system.monthsOf(day).length).toBe(date.calendar.getMonthsInYear(date));
        });
        fc.assert(property, { seed: 1, numRuns: 40 });
      });

      it('steps by months and years as @internationalized/date does', () => {
        const property = fc.property(days, fc.integer({ min: -14, max: 14 }), (day, count) => {
          const years = count % 4;
          expect(system.add(day, count, 'month')).toBe(iso(oracle(day).add({ months: count })));
          expect(system.add(day, years, 'year')).toBe(iso(oracle(day).add({ years })));
        });
        fc.assert(property, { seed: 2, numRuns: 40 });
      });

      it('has months without gaps, and stops, at both ends of time', () => {
        for (const [day, count] of [
          [FIRST_DAY, -3],
          [LAST_DAY, 3],
        ] as const) {
          const months = system.monthsOf(day);
          expect(months.slice(1).map(({ start }) => start)).toEqual(
            months.slice(0, -1).map(({ end }) => addDays(end, 1)),
          );
          for (const unit of ['day', 'month', 'quarter', 'year'] as const) {
            const { start, end } = system.spanOf(day, unit);
            expect(count < 0 ? start : end).toBe(day);
            expect(system.spanOf(system.add(day, count, unit), unit)).toEqual({ start, end });
          }
        }
      });
    });
  }

  it('keeps the month within the quarter when stepping by quarters', () => {
    expect(gregorian.add('2026-05-31', 2, 'quarter')).toBe('2026-11-30');
    expect(calendarSystem('persian').add('2026-03-04', -1, 'quarter')).toBe('2025-12-04');
  });

  it('gives the Hebrew year 5784 thirteen months, four of them in its last quarter', () => {
    const hebrew = calendarSystem('hebrew');
    const months = hebrew.monthsOf('2024-01-01');
    expect(months.length).toBe(13);
    expect(hebrew.spanOf(months[12].end, 'quarter').start).toBe(months[9].start);
  });

  it('keeps apart the two years numbered 1 where the Coptic era begins', () => {
    expect(calendarSystem('coptic').monthsOf('0284-10-01').length).toBe(13);
  });

  it('names the month that the grid shows before the Gregorian reform', () => {
    const { start } = calendarSystem('buddhist').spanOf('1500-10-15', 'month');
    expect(printDay(start, 'en-u-ca-buddhist', { month: 'long', day: 'numeric' })).toBe(
      'October 1',
    );
  });

  inEachSystemZone(() => {
    it('has every day of a month in which the clocks skipped a midnight or a day', () => {
      for (const [day, length] of [
        ['2018-11-04', 30],
        ['2011-12-30', 31],
      ] as const) {
        const { start, end } = gregorian.spanOf(day, 'month');
        expect(daysBetween(start, end) + 1).toBe(length);
      }
      expect(gregorian.add('2011-11-30', 1, 'month')).toBe('2011-12-30');
    });

    it('finds 11 Shawwal 1440 on 14 June 2019', () => {
      const system = calendarSystem('islamic-umalqura');
      expect([system.dayOfMonth('2019-06-14'), system.yearOf('2019-06-14')]).toEqual([11, 1440]);
      expect(printDay('2019-06-14', 'en-u-ca-islamic-umalqura', { dateStyle: 'long' })).toContain(
        'Shawwal 11',
      );
    });
  });
});
