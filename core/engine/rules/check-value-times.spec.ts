import { type CheckOptions, checkValue } from '../index.js';

const at = (time: string, day = 4) => `2026-03-0${day}T${time}:00Z`;
const range = (start: string, end: string) => ({ start, end });
const check = (value: unknown, options: CheckOptions) =>
  checkValue(value, { timeZone: 'UTC', locale: 'en-GB', ...options });

describe('checkValue with times', () => {
  const office = { minTime: '09:00', maxTime: '17:00' };
  const night = { minTime: '22:00', maxTime: '06:00' };
  const cases: [string, unknown, CheckOptions, string | undefined][] = [
    ['a time before minTime', at('08:59'), office, 'smkMin'],
    ['a time after maxTime', at('17:01'), office, 'smkMax'],
    ['minTime itself', at('09:00'), office, undefined],
    ['maxTime itself', at('17:00'), office, undefined],
    ['midnight under a minTime', at('00:00'), office, 'smkMin'],
    ['a time in a window that crosses midnight', at('02:00'), night, undefined],
    [
      "a time in the picker's zone",
      at('08:30'),
      { ...office, timeZone: 'Europe/Paris' },
      undefined,
    ],
    ['a time before that of minDate', at('09:00'), { minDate: at('10:00') }, 'smkMin'],
    ['a time after that of maxDate', at('11:00'), { maxDate: at('10:00') }, 'smkMax'],
    ['an early time on the day after minDate', at('09:00', 5), { minDate: at('10:00') }, undefined],
    ['a late time on a maxDate with no time', at('23:00'), { maxDate: '2026-03-04' }, undefined],
    [
      'a day with no time, on the day of minDate',
      '2026-03-04',
      { minDate: at('10:00') },
      undefined,
    ],
    [
      'midnight in a picker with times',
      at('00:00'),
      { minDate: at('10:00'), time: true },
      'smkMin',
    ],
    ['a picker without times', at('09:00'), { minDate: at('10:00'), time: false }, undefined],
    ['an end before its start', range(at('15:00'), at('14:00')), { mode: 'range' }, 'smkRange'],
    ['an end after its start', range(at('14:00'), at('15:00')), { mode: 'range' }, undefined],
    ['a late end', range(at('14:00'), at('18:00', 5)), { ...office, mode: 'range' }, 'smkMax'],
  ];
  for (const [name, value, options, error] of cases) {
    it(`gives ${error ?? 'no error'} for ${name}`, () => {
      expect(check(value, options)?.error).toBe(error as never);
    });
  }

  it("gives the picker's message and the limit", () => {
    expect(check(at('08:00'), { minTime: '09:00' })).toEqual(
      jasmine.objectContaining({
        code: 'timeMin',
        message: jasmine.stringMatching(/^Choose 0?9:00 or later\.$/),
        limit: new Date(at('09:00')),
      }),
    );
  });

  it('throws for a limit that is no time, and names it', () => {
    expect(() => check(at('08:00'), { minTime: 'early' })).toThrowError(/minTime/);
  });
});
