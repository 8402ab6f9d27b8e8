import { Temporal } from 'temporal-polyfill';
import { isoTimeAdapter } from './iso.js';
import { createPlainTimeAdapter, plainTimeAdapter } from './temporal.js';

const at = (time: number) => ({ day: '2026-03-08', time, instant: 0, timeZone: undefined });
const HALF_PAST_TWO = 9_000_000;

describe('isoTimeAdapter', () => {
  it('reads back what it writes', () => {
    for (const time of [0, HALF_PAST_TWO, HALF_PAST_TWO + 15_000, 86_399_999]) {
      expect(isoTimeAdapter.read(isoTimeAdapter.write(at(time)))).toEqual(
        jasmine.objectContaining({ time }),
      );
    }
  });

  it('writes no seconds that a time does not have', () => {
    expect(isoTimeAdapter.write(at(HALF_PAST_TWO))).toBe('02:30');
  });

  it('keeps the seconds of the text that it replaces, as a database gives it', () => {
    expect(isoTimeAdapter.write(at(HALF_PAST_TWO), '09:00:00')).toBe('02:30:00');
  });
});

describe('the adapter for PlainTime', () => {
  const adapter = createPlainTimeAdapter(Temporal);

  it('writes a PlainTime', () => {
    expect(adapter.write(at(HALF_PAST_TWO)).equals('02:30')).toBeTrue();
  });

  it('reads one to the millisecond', () => {
    expect(adapter.read(Temporal.PlainTime.from('02:30:00.123456'))).toEqual(
      jasmine.objectContaining({ time: HALF_PAST_TWO + 123 }),
    );
  });

  it('does not take a date for a time', () => {
    expect(plainTimeAdapter.read(Temporal.PlainDate.from('2026-03-08'))).toBeUndefined();
  });
});
