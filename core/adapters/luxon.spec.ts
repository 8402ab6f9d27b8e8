import { DateTime } from 'luxon';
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

  it('refuses an invalid DateTime', () => {
    expect(luxonAdapter.read(DateTime.invalid('test'))).toBeUndefined();
  });
});
