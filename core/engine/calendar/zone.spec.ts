import { fromAbsolute, toCalendarDate } from '@internationalized/date';
import fc from 'fast-check';
import { FIRST_DAY, LAST_DAY } from './iso-day.js';
import { inEachSystemZone } from './system-zones.fixture.js';
import { instantAt, instantsAt, offsetAt, wallTimeAt } from './zone.js';

const HOUR = 3_600_000;
const at = (text: string) => +new Date(text);

describe('zones', () => {
  it('have no instant for a skipped time, and two for a repeated one', () => {
    expect(instantsAt('2026-03-08', 2.5 * HOUR, 'America/New_York')).toEqual([]);
    expect(instantsAt('2026-11-01', 1.5 * HOUR, 'America/New_York')).toEqual([
      at('2026-11-01T01:30-04:00'),
      at('2026-11-01T01:30-05:00'),
    ]);
  });

  it('start a day without a midnight at 01:00, and a skipped day on the next', () => {
    expect(instantAt('2018-11-04', 0, 'America/Sao_Paulo')).toBe(at('2018-11-04T01:00-02:00'));
    expect(instantAt('2011-12-30', 0, 'Pacific/Apia')).toBe(at('2011-12-31T00:00+14:00'));
  });

  it('reject an unknown name', () => {
    expect(() => offsetAt(0, 'Mars/Olympus')).toThrowError(RangeError, /Mars\/Olympus/);
  });

  inEachSystemZone((zone) => {
    it('show the clock that @internationalized/date does, named or as the system', () => {
      const instants = fc.integer({ min: at('1900-01-01'), max: at('2100-01-01') });
      const property = fc.property(instants, fc.constantFrom(zone, undefined), (instant, name) => {
        const expected = fromAbsolute(instant, zone);
        const { day, time } = wallTimeAt(instant, name);
        expect(offsetAt(instant, name)).toBe(expected.offset);
        expect(day).toBe(String(toCalendarDate(expected)));
        expect(instantsAt(day, time, name)).toContain(instant);
      });
      fc.assert(property, { seed: 6 });
    });

    it('keep a day through its first instant, to both ends of time', () => {
      for (const day of [FIRST_DAY, '0099-12-31', '1985-04-24', '2018-11-04', LAST_DAY]) {
        expect(wallTimeAt(instantAt(day)).day).toBe(day);
        expect(instantAt(day)).toBe(instantAt(day, 0, zone));
      }
    });
  });
});
