import { readInterval } from './interval.js';

describe('an interval', () => {
  it('is minutes, or text with units', () => {
    const intervals = [15, 0.5, '20', '90m', '1.5 hours', '45 seconds', '1h 30m', ' 2 HRS ', '.1h'];
    expect(intervals.map((interval) => readInterval(interval)! / 1000)).toEqual([
      900, 30, 1200, 5400, 5400, 45, 5400, 7200, 360,
    ]);
  });

  it('is refused unless it is whole seconds above zero', () => {
    const bad = [0, -5, NaN, Infinity, '', '0m', '-5m', 'often', '5 days', '5 ms', '1.2.3', '0.5s'];
    expect(bad.filter((interval) => readInterval(interval) !== undefined)).toEqual([]);
  });
});
