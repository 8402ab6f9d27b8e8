import { type Options, setUp } from './time-rules.fixture.js';

function check(options: Options, ...dates: string[]) {
  const { rules, point } = setUp(options);
  const problem = rules.checkValue(dates.map(point));
  return problem && `${problem.error}: ${problem.message}`;
}

describe('the time rules', () => {
  it('hold a time within its window, as it is shown', () => {
    const office = { minTime: '9', maxTime: '17' };
    expect(check(office, '2026-03-10T09:00', '2026-03-10T17:00:59')).toBeNull();
    expect(check(office, '2026-03-10T08:59')).toBe(
      'smkMin: Choose a time from 9:00 AM to 5:00 PM.',
    );
    expect(check({ maxTime: '17', seconds: true }, '2026-03-10T17:00:01')).toBe(
      'smkMax: Choose 5:00:00 PM or earlier.',
    );
  });

  it('allow both sides of midnight in a window that crosses it', () => {
    const night = { minTime: '22:00', maxTime: '06:00' };
    const errors = ['23:00', '00:00', '06:00', '07:00', '21:00'].map(
      (time) => check(night, `2026-03-10T${time}`)?.slice(0, 6) ?? null,
    );
    expect(errors).toEqual([null, null, null, 'smkMax', 'smkMin']);
  });

  it('apply minDate and maxDate to the instant, and an ISO day to all of it', () => {
    const limits = { minDate: '2026-01-01T16:00:20Z', maxDate: '2026-01-02' };
    expect(check(limits, '2026-01-01T11:00')).toBe('smkMin: Choose 11:01 AM or later.');
    expect(check(limits, '2026-01-01T11:01', '2026-01-02T23:59')).toBeNull();
    expect(check({ maxDate: '2026-01-02T10:00' }, '2026-01-03T09:00')).toBe(
      'smkMax: Choose 1/2/2026 10:00 AM or earlier.',
    );
  });

  it('refuse an end before the start on one day', () => {
    expect(check({}, '2026-03-10T10:00', '2026-03-10T09:00')).toContain('smkRange');
  });

  it('refuse a skipped time', () => {
    expect(check({}, '2026-03-08T02:30')).toBe(
      'smkUnavailable: 2:30 AM does not exist on 3/8/2026, when the clocks go forward.',
    );
  });

  it('give a repeated time the instant that was asked for', () => {
    const chosen = (repeatedTime?: Options['repeatedTime']) => {
      const { rules, utc } = setUp({ repeatedTime });
      const point = rules.choose('2026-11-01', 90 * 60_000);
      return rules.check(point)?.message ?? utc(point);
    };
    expect(chosen()).toBe('2026-11-01T05:30:00.000Z');
    expect(chosen('later')).toBe('2026-11-01T06:30:00.000Z');
    expect(chosen('reject')).toContain('occurs twice on 11/1/2026');
  });

  it('accept either instant of a repeated time from the app', () => {
    const both = ['2026-11-01T01:30-04:00', '2026-11-01T01:30-05:00'];
    expect(check({ repeatedTime: 'reject' }, ...both)).toBeNull();
  });
});
