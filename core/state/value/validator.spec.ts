import fc from 'fast-check';
import { addDays } from '../../engine/index.js';
import { march, pickerWith } from '../controller.fixture.js';

describe('what the grid offers', () => {
  it('is exactly what a pick accepts, in every mode and after any picks', () => {
    const day = fc.nat(30).map((days) => addDays(march(1), days));
    const rules = fc.record({
      mode: fc.constantFrom('single', 'range', 'multiple', 'week', 'month', 'month-range', 'year'),
      minDate: fc.constantFrom('2025-01-01', march(5)),
      maxDate: fc.constantFrom(march(25), '2028-06-30'),
      disabledDates: fc.array(day, { maxLength: 6 }),
      minRangeLength: fc.integer({ min: 1, max: 3 }),
      maxRangeLength: fc.integer({ min: 3, max: 12 }),
      maxSelected: fc.integer({ min: 1, max: 3 }),
      contiguous: fc.boolean(),
      requireApply: fc.boolean(),
    });
    const outcomes = new Set<boolean>();

    fc.assert(
      fc.property(rules, day, fc.array(fc.nat(), { minLength: 4 }), (given, vetoed, places) => {
        const hooks = { validateDate: (date: Date) => date.getDate() !== +vetoed.slice(-2) };
        const { calendar, cells } = pickerWith({ ...given, hooks, inline: true });
        return places.every((place) => {
          const cell = cells()[place % cells().length];
          calendar.activate(cell);
          outcomes.add(cell.disabled);
          return cell.disabled === !!calendar.notice()?.refusal;
        });
      }),
      { seed: 13, numRuns: 150 },
    );
    expect(outcomes.size).toBe(2);
  });
});
