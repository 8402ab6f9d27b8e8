import { getDayOfWeek, parseDate } from '@internationalized/date';
import fc from 'fast-check';
import { daysFrom } from './days.fixture.js';
import {
  addDays,
  clampDay,
  daysBetween,
  FIRST_DAY,
  isIsoDay,
  LAST_DAY,
  overlaps,
  toIsoDay,
  weekdayOf,
} from './iso-day.js';
import { inEachSystemZone } from './system-zones.fixture.js';

describe('ISO days', () => {
  it('exist only with valid numbers in the years 1 to 9999', () => {
    expect([toIsoDay(21, 1, 1), toIsoDay(2024, 2, 29)]).toEqual(['0021-01-01', '2024-02-29']);
    for (const [year, month, day] of [
      [1900, 2, 29],
      [2026, 13, 1],
      [2026, 4, 31],
      [2026, 1, 0],
      [0, 1, 1],
      [10_000, 1, 1],
      [2026, 1.5, 1],
      [NaN, 1, 1],
    ]) {
      expect(toIsoDay(year, month, day)).toBeNull();
    }
    for (const value of ['2026-3-4', '2026-03-04T00:00', '', null, new Date()]) {
      expect(isIsoDay(value)).toBeFalse();
    }
  });

  it('stop at the first and the last day, however far the step', () => {
    for (const days of [1, 1e9, Infinity]) {
      expect([addDays(FIRST_DAY, -days), addDays(LAST_DAY, days)]).toEqual([FIRST_DAY, LAST_DAY]);
    }
  });

  it('count both ends as part of a span', () => {
    const march = { start: '2026-03-01', end: '2026-03-31' };
    expect(['2026-02-28', '2026-03-31', '2027-01-01'].map((day) => clampDay(day, march))).toEqual([
      march.start,
      march.end,
      march.end,
    ]);
    expect(overlaps(march, { start: march.end, end: LAST_DAY })).toBeTrue();
    expect(overlaps(march, { start: '2026-04-01', end: LAST_DAY })).toBeFalse();
  });

  inEachSystemZone(() => {
    it('step and fall on weekdays as @internationalized/date says', () => {
      const property = fc.property(
        daysFrom('0004-01-01', '9996-01-01'),
        fc.integer({ min: -999, max: 999 }),
        (day, days) => {
          expect(addDays(day, days)).toBe(String(parseDate(day).add({ days })));
          expect(daysBetween(day, addDays(day, days))).toBe(days);
          expect(weekdayOf(day)).toBe(getDayOfWeek(parseDate(day), 'en-US'));
        },
      );
      fc.assert(property, { seed: 3 });
    });

    it('step through days whose midnight, or whole length, a zone skipped', () => {
      expect([addDays('2018-11-03', 1), weekdayOf('2018-11-04')]).toEqual(['2018-11-04', 0]);
      expect([addDays('2011-12-29', 1), addDays('2011-12-30', 1)]).toEqual([
        '2011-12-30',
        '2011-12-31',
      ]);
    });
  });
});
