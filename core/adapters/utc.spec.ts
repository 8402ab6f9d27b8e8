import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import { utcDateAdapter } from './utc.js';

describe('utcDateAdapter', () => {
  itMeetsTheAdapterContract(utcDateAdapter, 'wall times');

  it('puts the day and the wall time in the UTC fields', () => {
    const zone = 'Asia/Tokyo';
    expect(utcDateAdapter.write(pickedDay('2026-03-04', zone))).toEqual(new Date('2026-03-04'));
    expect(utcDateAdapter.write(pickedInstant('2026-03-04T14:30+09:00', zone))).toEqual(
      new Date('2026-03-04T14:30Z'),
    );
  });

  it('refuses a year outside the supported ones', () => {
    expect(utcDateAdapter.read(new Date('+010000-01-01'))).toBeUndefined();
  });
});
