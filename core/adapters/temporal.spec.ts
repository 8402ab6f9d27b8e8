import { Temporal } from 'temporal-polyfill/full';
import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import {
  createTemporalAdapters,
  plainDateTimeAdapter,
  temporalAdapter,
  zonedTemporalAdapter,
} from './temporal.js';

describe('the Temporal adapters', () => {
  const { plainDate, plainDateTime, zonedDateTime } = createTemporalAdapters(Temporal);
  const noon = pickedInstant('2026-07-01T12:00Z', 'UTC');

  describe('for PlainDate', () => {
    itMeetsTheAdapterContract(plainDate, 'days');

    it('reads and keeps another calendar', () => {
      const previous = Temporal.PlainDate.from('2026-03-04[u-ca=hebrew]');
      expect(plainDate.read(previous)).toEqual({ day: '2026-03-04' });
      const value: Temporal.PlainDate = plainDate.write(pickedDay('2026-03-05'), previous);
      expect(String(value)).toBe('2026-03-05[u-ca=hebrew]');
    });

    it('takes the day of a date-time, such as a bound native Date', () => {
      expect(String(plainDate.write(noon))).toBe('2026-07-01');
    });
  });

  describe('for PlainDateTime', () => itMeetsTheAdapterContract(plainDateTime, 'wall times'));

  describe('for ZonedDateTime', () => {
    itMeetsTheAdapterContract(zonedDateTime, 'instants');

    it('keeps the zone of the date-time that it replaces', () => {
      const previous = Temporal.ZonedDateTime.from('2026-01-01T09:00[Europe/Paris]');
      expect(String(zonedDateTime.write(noon, previous))).toBe(
        '2026-07-01T14:00:00+02:00[Europe/Paris]',
      );
    });
  });

  describe('over the global Temporal', () => {
    const original: unknown = Reflect.get(globalThis, 'Temporal');
    afterEach(() => Reflect.set(globalThis, 'Temporal', original));

    it('write each class', () => {
      Reflect.set(globalThis, 'Temporal', Temporal);
      expect(temporalAdapter.write(pickedDay('2026-03-04'))).toBeInstanceOf(Temporal.PlainDate);
      expect(String(plainDateTimeAdapter.write(noon))).toBe('2026-07-01T12:00:00');
      expect(String(zonedTemporalAdapter.write(noon))).toBe('2026-07-01T12:00:00+00:00[UTC]');
    });

    it('say what to import if there is none', () => {
      Reflect.set(globalThis, 'Temporal', undefined);
      expect(() => temporalAdapter.write(pickedDay('2026-03-04'))).toThrowError(/polyfill/);
    });
  });
});
