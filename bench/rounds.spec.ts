import { inTwoLanes, interleave } from './rounds';

/** The order of the turns, given how many seconds each one's turn takes. */
async function turnsOf(rounds: number, seconds: Record<string, number>): Promise<string> {
  let [turns, clock] = ['', 0];
  const measure = async (name: string) => {
    turns += name;
    clock += seconds[name] * 1000;
  };
  await interleave(rounds, Object.keys(seconds), measure, () => clock);
  return turns;
}

describe("The benchmark's rounds", () => {
  it('each start with the next contender', async () => {
    expect(await turnsOf(3, { a: 1, b: 1, c: 1 })).toBe('abc' + 'bca' + 'cab');
  });

  it('go on without one that has spent its allowance', async () => {
    expect(await turnsOf(4, { a: 1, b: 25 })).toBe('ab' + 'ba' + 'a' + 'a');
  });

  it('measure even the slowest once', async () => {
    expect(await turnsOf(2, { a: 1000 })).toBe('a');
  });

  it('keep the order of results from two lanes', async () => {
    const afterTicks = async (ticks: number) => {
      for (let tick = 0; tick < ticks; tick++) await Promise.resolve();
      return ticks;
    };
    expect(await inTwoLanes([20, 1, 2], afterTicks)).toEqual([20, 1, 2]);
  });
});
