import { itMeetsTheAdapterContract, pickedDay, pickedInstant } from './adapter-contract.fixture.js';
import { objectAdapter } from './object.js';

describe('objectAdapter', () => {
  itMeetsTheAdapterContract(objectAdapter, 'wall times');
  const day = { year: 2026, month: 3, day: 4 };

  it('counts months from one, and has time fields only with a time', () => {
    expect(objectAdapter.write(pickedDay('2026-03-04'))).toEqual(day);
    expect(objectAdapter.write(pickedInstant('2026-03-04T14:30Z', 'UTC'))).toEqual({
      ...day,
      hour: 14,
      minute: 30,
      second: 0,
    });
  });

  it('refuses fields that do not exist instead of rolling over', () => {
    for (const bad of [
      { month: 0 },
      { day: 32 },
      { day: 1.5 },
      { year: '2026' },
      { hour: 24 },
      { minute: -1 },
    ]) {
      expect(objectAdapter.read({ ...day, ...bad })).toBeUndefined();
    }
  });
});
