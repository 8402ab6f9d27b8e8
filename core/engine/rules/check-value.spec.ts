import { checkValue, type DateMatcher } from '../index.js';

const march = (day: number) => `2026-03-${String(day).padStart(2, '0')}`;

describe('checkValue', () => {
  const matchers: [string, DateMatcher, number[]][] = [
    ['an ISO day', march(4), [4]],
    ['a Date at any hour', new Date(2026, 2, 4, 23, 59), [4]],
    ['a list', [march(2), [new Date(2026, 2, 3)]], [2, 3]],
    ['a span', { start: march(3), end: march(5) }, [3, 4, 5]],
    ['weekdays', { weekdays: [0, 6] }, [1, 7, 8]],
    ['before', { before: march(3) }, [1, 2]],
    ['after', { after: march(6) }, [7, 8]],
    ['both sides', { before: march(2), after: march(7) }, [1, 8]],
    ['between', { after: march(2), before: march(5) }, [3, 4]],
    ['weekdays within a span', { weekdays: [0], start: march(2) }, [8]],
    ['a predicate', (date) => date.getDate() % 4 === 0, [4, 8]],
    ['conditions that are all unset', { before: undefined }, []],
  ];
  for (const [name, disabledDates, days] of matchers) {
    it(`matches ${name}`, () => {
      const refused = [1, 2, 3, 4, 5, 6, 7, 8].filter((day) =>
        checkValue(march(day), { disabledDates }),
      );
      expect(refused).toEqual(days);
    });
  }

  it('gives the form error and the message of each rule', () => {
    const range = { start: march(4), end: march(9) };
    expect(
      [
        checkValue(march(4), { minDate: march(5), locale: 'en-GB' }),
        checkValue(range, { mode: 'range', maxDate: march(8) }),
        checkValue(range, { mode: 'range', maxRangeLength: 1 }),
        checkValue(range, {
          mode: 'range',
          contiguous: true,
          disabledDates: { weekdays: [6], reason: 'Closed.' },
        }),
        checkValue([march(4), march(5)], { mode: 'multiple', maxSelected: 1 }),
        checkValue(range),
      ].map((problem) => ({ error: problem?.error, message: problem?.message })),
    ).toEqual([
      { error: 'smkMin', message: 'Choose 05/03/2026 or later.' },
      { error: 'smkMax', message: 'Choose 3/8/2026 or earlier.' },
      { error: 'smkRange', message: 'Choose at most 1 day.' },
      { error: 'smkUnavailable', message: 'Closed.' },
      { error: 'smkRange', message: 'Too many dates. The most is 1.' },
      { error: 'smkParse', message: 'The stored value cannot be shown as a date.' },
    ]);
  });

  it('finds nothing wrong with an empty value', () => {
    expect([null, undefined, ''].map((value) => checkValue(value, { minDate: march(1) }))).toEqual([
      null,
      null,
      null,
    ]);
  });

  it("takes an instant's day from the zone", () => {
    const refusedIn = (timeZone: string) =>
      !!checkValue('2026-03-04T23:30:00Z', { maxDate: march(4), timeZone });
    expect([refusedIn('Europe/London'), refusedIn('Europe/Paris')]).toEqual([false, true]);
  });

  it('does not walk a range of millennia', () => {
    const value = { start: '0001-01-01', end: '9999-12-31' };
    expect(checkValue(value, { mode: 'range', contiguous: true })?.message).toBe(
      'Choose at most 3660 days.',
    );
    expect(checkValue(value, { mode: 'month-range' })).toBeNull();
  });

  it('throws for a bad option, and names it', () => {
    expect(() => checkValue(march(4), { minDate: 'soon' })).toThrowError(/minDate needs a date/);
  });
});
