import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import { isoAdapter } from './iso.js';

describe('isoAdapter', () => {
  itMeetsTheAdapterContract(isoAdapter, 'instants');
  const july = pickedInstant('2026-07-01T18:30Z', 'America/New_York');

  it('writes a day with no time or zone', () => {
    expect(isoAdapter.write(pickedDay('1985-04-24', 'Pacific/Kiritimati'))).toBe('1985-04-24');
  });

  it("writes a new date-time with the offset of the picker's zone", () => {
    expect(isoAdapter.write(july)).toBe('2026-07-01T14:30:00-04:00');
    expect(isoAdapter.write(july, '2026-01-01')).toBe('2026-07-01T14:30:00-04:00');
  });

  it('keeps the form of the date-time that it replaces', () => {
    expect(isoAdapter.write(july, '2026-01-01T00:00:00.000Z')).toBe('2026-07-01T18:30:00.000Z');
    expect(isoAdapter.write(july, '2026-01-01T00:00+05:45')).toBe('2026-07-02T00:15+05:45');
    expect(isoAdapter.write(july, '2026-01-01 09:00:00')).toBe('2026-07-01 14:30:00');
  });

  it("follows the picker's zone into summer time if the offset was that zone's", () => {
    expect(isoAdapter.write(july, '2026-01-01T09:00-05:00')).toBe('2026-07-01T14:30-04:00');
  });

  it('tells the two readings of a repeated hour apart', () => {
    for (const text of ['2026-11-01T01:30:00-04:00', '2026-11-01T01:30:00-05:00']) {
      expect(isoAdapter.write(pickedInstant(text, 'America/New_York'), text)).toBe(text);
    }
  });

  it('keeps the instant where an old offset had seconds', () => {
    const date = pickedInstant('1880-01-01T12:00Z', 'America/New_York');
    expect(+new Date(isoAdapter.write(date))).toBe(date.instant);
  });
});
