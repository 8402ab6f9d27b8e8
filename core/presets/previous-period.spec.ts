import { calendarSystem } from '../engine/index.js';
import { previousPeriod } from './previous-period.js';

describe('the previous period', () => {
  const cases = [
    ['some days', '2026-03-04', '2026-03-10', '2026-02-25', '2026-03-03'],
    ['a month', '2026-03-01', '2026-03-31', '2026-02-01', '2026-02-28'],
    ['a quarter', '2026-04-01', '2026-06-30', '2026-01-01', '2026-03-31'],
    ['a year after a leap year', '2025-01-01', '2025-12-31', '2024-01-01', '2024-12-31'],
  ];
  for (const [name, start, end, previousStart, previousEnd] of cases) {
    it(`of ${name} ends the day before it`, () => {
      expect(previousPeriod({ start, end }, calendarSystem('gregory'))).toEqual({
        start: previousStart,
        end: previousEnd,
      });
    });
  }
});
