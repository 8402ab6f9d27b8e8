import { march, pickerWith } from '../state/controller.fixture.js';
import { businessCalendar, type BusinessCalendarOptions } from './business-calendar.js';

function openDays(options: BusinessCalendarOptions) {
  const { cells } = pickerWith({ plugins: [businessCalendar(options)] });
  return cells().flatMap(({ disabled, text }) => (disabled ? [] : Number(text)));
}

describe('businessCalendar', () => {
  const holidays = [{ date: march(12), name: 'Founders Day' }];

  it('allows working days within the days ahead', () => {
    expect(openDays({ holidays, minDaysAhead: 1, maxDaysAhead: 7 })).toEqual([11, 13, 16, 17]);
    expect(openDays({ workingDays: [2, 6], minDaysAhead: 0, maxDaysAhead: 7 })).toEqual([
      10, 14, 17,
    ]);
  });

  it('can count working days only', () => {
    expect(
      openDays({ holidays, minDaysAhead: 2, maxDaysAhead: 4, countWorkingDays: true }),
    ).toEqual([13, 16, 17]);
  });

  it('says why each day is refused', () => {
    const { cell } = pickerWith({
      plugins: [businessCalendar({ holidays, minDaysAhead: 0, maxDaysAhead: 10 })],
    });
    expect([9, 12, 14, 23].map((day) => cell(march(day)).tooltip)).toEqual([
      'Choose 3/10/2026 or later.',
      '3/12/2026 is a holiday: Founders Day.',
      '3/14/2026 is not a working day.',
      'Choose 3/20/2026 or earlier.',
    ]);
  });

  it('ends its search when every day is a holiday', () => {
    expect(openDays({ holidays: () => 'Strike', minDaysAhead: 1, countWorkingDays: true })).toEqual(
      [],
    );
  });

  it('refuses options that cannot work', () => {
    expect(() => businessCalendar({ minDaysAhead: 5, maxDaysAhead: 2 })).toThrowError(
      /more than maxDaysAhead/,
    );
    expect(() => businessCalendar({ workingDays: [] })).toThrowError(/workingDays is empty/);
    expect(() => businessCalendar({ workingDays: [7] })).toThrowError(/from 0 to 6, not 7/);
  });
});
