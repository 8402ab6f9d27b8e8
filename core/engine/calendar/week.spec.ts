import fc from 'fast-check';
import { DateTime, type WeekdayNumbers } from 'luxon';
import { daysFrom } from './days.fixture.js';
import { FIRST_DAY, LAST_DAY } from './iso-day.js';
import { inEachSystemZone } from './system-zones.fixture.js';
import { isoWeekRule, weekNumber, weekOf } from './week.js';

describe('weeks', () => {
  inEachSystemZone(() => {
    it('have ISO numbers, which can belong to the year before or after', () => {
      expect(
        ['2021-05-17', '2024-12-30', '2027-01-03'].map((day) => weekNumber(day, isoWeekRule())),
      ).toEqual([
        { year: 2021, week: 20 },
        { year: 2025, week: 1 },
        { year: 2026, week: 53 },
      ]);
    });
  });

  it('are cut and numbered by any rule as Luxon does', () => {
    const rules = fc.record({ firstDay: fc.nat(6), minimalDays: fc.integer({ min: 1, max: 7 }) });
    const days = fc.oneof(
      daysFrom('1900-01-01', '2100-01-01'),
      daysFrom('2026-12-24', '2027-01-08'),
    );
    const property = fc.property(days, rules, (day, rule) => {
      const weekSettings = {
        firstDay: rule.firstDay || 7,
        minimalDays: rule.minimalDays,
        weekend: [6, 7],
      } as { firstDay: WeekdayNumbers; minimalDays: WeekdayNumbers; weekend: WeekdayNumbers[] };
      const options = { zone: 'utc', weekSettings };
      const date = DateTime.fromISO(day, options);
      expect(weekNumber(day, rule)).toEqual({
        year: date.localWeekYear,
        week: date.localWeekNumber,
      });
      expect(weekOf(day, rule.firstDay).start).toBe(
        String(date.startOf('week', { useLocaleWeeks: true }).toISODate()),
      );
    });
    fc.assert(property, { seed: 4, numRuns: 300 });
  });

  it('take the ISO number of their Thursday, whichever day they start on', () => {
    for (let firstDay = 0; firstDay < 7; firstDay++) {
      expect(weekNumber('2026-12-31', isoWeekRule(firstDay))).toEqual({ year: 2026, week: 53 });
    }
  });

  it('are cut short at both ends of time', () => {
    expect(weekOf(FIRST_DAY, 0)).toEqual({ start: FIRST_DAY, end: '0001-01-06' });
    expect(weekOf(LAST_DAY, 1)).toEqual({ start: '9999-12-27', end: LAST_DAY });
    expect(weekNumber(LAST_DAY, isoWeekRule())).toEqual({ year: 9999, week: 52 });
  });
});
