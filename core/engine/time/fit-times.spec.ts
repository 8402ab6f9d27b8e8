import type { DatePoint } from '../value/date-point.js';
import { fitTimes } from './fit-times.js';
import { type Options, setUp } from './time-rules.fixture.js';
import { END_OF_DAY } from './time-window.js';

function fit(options: Options, dates: (string | DatePoint)[], previous: string[] = []) {
  const { rules, point, wall } = setUp(options);
  const points = dates.map((date) => (typeof date === 'string' ? point(date) : date));
  const fitted = fitTimes(points, previous.map(point), rules);
  return rules.checkValue(fitted)?.error ?? fitted.map(wall).join(' to ');
}

const wholeDays = (start: string, end = start) => [
  { day: start, time: 0 },
  { day: end, time: END_OF_DAY },
];

describe('a picked day', () => {
  it('begins at its start, and a range ends at its end', () => {
    expect(fit({}, ['2026-03-04', '2026-03-05'])).toBe(
      '2026-03-04 00:00 to 2026-03-05 23:59:59.999',
    );
  });

  it('keeps the time of the date that it replaces, across a clock change', () => {
    expect(fit({}, ['2026-03-09'], ['2026-03-04T14:30-05:00'])).toBe('2026-03-09 14:30');
  });

  it('is refused, not shifted, if the clocks skip that time', () => {
    expect(fit({}, ['2026-03-08'], ['2026-03-04T02:30'])).toBe('smkUnavailable');
  });

  it('moves its time within the limits', () => {
    const minDate = '2026-01-01T11:00';
    expect(fit({ minDate }, ['2026-01-01'], ['2026-01-02T10:00'])).toBe('2026-01-01 11:00');
    expect(fit({ minDate, minTime: '22', maxTime: '6' }, ['2026-01-01'])).toBe('2026-01-01 22:00');
    expect(fit({ minDate, maxTime: '10' }, ['2026-01-01'])).toBe('smkMin');
  });

  it('does not move a time that the app named', () => {
    expect(fit({ minDate: '2026-01-01T11:00' }, ['2026-01-01T10:00'])).toBe('smkMin');
  });

  it('can be both ends of a range whose times were the other way round', () => {
    expect(fit({}, ['2026-03-12', '2026-03-12'], ['2026-03-04T15:00', '2026-03-05T11:00'])).toBe(
      '2026-03-12 15:00 to 2026-03-12 23:59:59.999',
    );
  });
});

describe('whole days', () => {
  it('are cut to the window and to the limits', () => {
    const options = { minTime: '9', maxTime: '17', maxDate: '2026-01-28T10:45' };
    expect(fit(options, wholeDays('2026-01-22', '2026-01-28'), ['2026-01-01T12:00'])).toBe(
      '2026-01-22 09:00 to 2026-01-28 10:45',
    );
  });

  it('have a start and an end where the clocks skip them', () => {
    expect(fit({ timeZone: 'America/Sao_Paulo' }, wholeDays('2018-11-04'))).toBe(
      '2018-11-04 01:00 to 2018-11-04 23:59:59.999',
    );
    expect(fit({ timeZone: 'America/Nuuk' }, wholeDays('2026-03-28'))).toBe(
      '2026-03-28 00:00 to 2026-03-28 22:59:59.999',
    );
  });

  it('are refused if the zone skipped the day', () => {
    expect(fit({ timeZone: 'Pacific/Apia' }, ['2011-12-30'])).toBe('smkUnavailable');
  });
});
