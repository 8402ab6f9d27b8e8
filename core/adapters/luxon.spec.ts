import { DateTime, Settings } from 'luxon';
import { checkValue } from '../engine/index.js';
import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import { luxonAdapter } from './luxon.js';

describe('luxonAdapter', () => {
  itMeetsTheAdapterContract(luxonAdapter, 'instants');
  const previous = DateTime.fromISO('2026-01-01T09:00', { zone: 'Europe/Paris', locale: 'fr' });

  it("starts a day in the picker's zone", () => {
    const value = luxonAdapter.write(pickedDay('2026-03-04', 'Asia/Tokyo'), previous);
    expect(value.toISO()).toBe('2026-03-04T00:00:00.000+09:00');
  });

  it('keeps the zone and locale of the date-time that it replaces', () => {
    const value = luxonAdapter.write(pickedInstant('2026-07-01T12:00Z', 'UTC'), previous);
    expect([value.zoneName, value.locale, value.hour]).toEqual(['Europe/Paris', 'fr', 14]);
  });

  describe('with a default zone', () => {
    afterEach(() => (Settings.defaultZone = 'system'));
    const onlyMarch4 = { valueAdapter: luxonAdapter, minDate: '2026-03-04', maxDate: '2026-03-04' };

    for (const zone of ['utc', 'Pacific/Kiritimati', 'UTC+9', 'UTC-11']) {
      it(`reads the whole of a day in ${zone} as that day`, () => {
        Settings.defaultZone = zone;
        const day = DateTime.fromISO('2026-03-04');

        expect(checkValue(day, onlyMarch4)).toBeNull();
        expect(checkValue(day.endOf('day'), onlyMarch4)).toBeNull();
      });

      it(`writes a day that equals Luxon's own in ${zone}`, () => {
        Settings.defaultZone = zone;
        const value = luxonAdapter.write(pickedDay('2026-03-04', luxonAdapter.defaultTimeZone?.()));

        expect(value.equals(DateTime.fromISO('2026-03-04'))).toBeTrue();
      });
    }

    it("gives way to the picker's zone", () => {
      Settings.defaultZone = 'utc';
      const options = { ...onlyMarch4, timeZone: 'America/Los_Angeles' };

      expect(checkValue(DateTime.fromISO('2026-03-04'), options)?.error).toBe('smkMin');
    });
  });

  it('refuses an invalid DateTime', () => {
    expect(luxonAdapter.read(DateTime.invalid('test'))).toBeUndefined();
  });
});
