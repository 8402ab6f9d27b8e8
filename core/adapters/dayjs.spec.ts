import dayjs from 'dayjs';
import utc from 'dayjs/plugin/utc.js';
import { inEachSystemZone } from '../engine/calendar/system-zones.fixture.js';
import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import { dayjsAdapter } from './dayjs.js';

describe('dayjsAdapter', () => {
  itMeetsTheAdapterContract(dayjsAdapter, 'instants');

  describe('with offsets', () => {
    inEachSystemZone(() => {
      it("starts a day in the picker's zone", () => {
        const value = dayjsAdapter.write(pickedDay('2026-03-04', 'Asia/Tokyo'));
        expect(value.format()).toBe('2026-03-04T00:00:00+09:00');
      });

      it('keeps the offset of the date-time that it replaces', () => {
        dayjs.extend(utc);
        const july = pickedInstant('2026-07-01T12:00Z', 'America/New_York');
        const previous = dayjs.utc('2026-01-01T09:00');
        expect(dayjsAdapter.write(july, previous).format()).toBe('2026-07-01T12:00:00Z');
        expect(dayjsAdapter.write(july, previous.utcOffset(210)).format()).toBe(
          '2026-07-01T15:30:00+03:30',
        );
      });
    });
  });

  it('refuses an invalid value', () => {
    expect(dayjsAdapter.read(dayjs(NaN))).toBeUndefined();
  });
});
