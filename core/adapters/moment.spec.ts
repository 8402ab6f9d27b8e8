import moment from 'moment-timezone';
import { checkValue } from '../engine/index.js';
import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import { momentAdapter } from './moment.js';

describe('momentAdapter', () => {
  itMeetsTheAdapterContract(momentAdapter, 'instants');
  const july = pickedInstant('2026-07-01T12:00Z', 'America/New_York');

  it("starts a day in the picker's zone, or is local without one", () => {
    const value = momentAdapter.write(pickedDay('2026-03-04', 'Asia/Tokyo'));
    expect(value.format()).toBe('2026-03-04T00:00:00+09:00');
    expect(momentAdapter.write(pickedDay('2026-03-04')).isLocal()).toBeTrue();
  });

  it('keeps the offset of the date-time that it replaces, and leaves that one alone', () => {
    for (const [before, after] of [
      ['2026-01-01T09:00:00+05:45', '2026-07-01T17:45:00+05:45'],
      ['2026-01-01T09:00:00Z', '2026-07-01T12:00:00Z'],
      ['2026-01-01T09:00:00-05:00', '2026-07-01T08:00:00-04:00'],
    ]) {
      const previous = moment.parseZone(before);
      expect(momentAdapter.write(july, previous).format()).toBe(after);
      expect(previous.format()).toBe(before);
    }
  });

  describe("with Moment Timezone's default zone", () => {
    beforeEach(() => moment.tz.setDefault('Pacific/Kiritimati'));
    afterEach(() => moment.tz.setDefault());

    it('reads a day in that zone', () => {
      const options = { valueAdapter: momentAdapter, minDate: '2026-03-04' };
      expect(checkValue(moment('2026-03-04'), options)).toBeNull();
    });

    it('writes a day in that zone', () => {
      const value = momentAdapter.write(pickedDay('2026-03-04', momentAdapter.defaultTimeZone?.()));
      expect(value.tz()).toBe('Pacific/Kiritimati');
      expect(value.format()).toBe('2026-03-04T00:00:00+14:00');
    });
  });

  it('refuses an invalid moment', () => {
    expect(momentAdapter.read(moment.invalid())).toBeUndefined();
  });
});
