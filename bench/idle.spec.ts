import { untilIdle } from './idle';

const EARLIER_MS = 700;

/** The figure for an action of 100 ms, given how much more has run by each time after it. */
async function idleAfter(laterWork: (clock: number) => number, pollCost = 0): Promise<number> {
  let [clock, inDevTools] = [0, 0];
  const thread = {
    read: async () => ({ busy: EARLIER_MS + inDevTools + laterWork(clock), inDevTools }),
    async wait(milliseconds: number) {
      clock += milliseconds;
      inDevTools += pollCost;
    },
  };
  return (await untilIdle(thread, async () => ({ spent: (inDevTools += 100) }))).idle;
}

describe("The benchmark's time until idle", () => {
  it("is the action's own when nothing follows", async () => {
    expect(await idleAfter(() => 0)).toBe(100);
  });

  it('adds a chain of deferred work, and not the waits in it', async () => {
    const timers = (clock: number) => 30 * [400, 800, 1200].filter((at) => at <= clock).length;
    expect(await idleAfter(timers)).toBe(190);
  });

  it('adds a task too small to prolong the wait', async () => {
    expect(await idleAfter((clock) => (clock > 200 ? 3 : 0))).toBe(103);
  });

  it('leaves out the cost of asking', async () => {
    expect(await idleAfter(() => 0, 8)).toBe(100);
  });

  it('fails for a page that never rests', async () => {
    await expectAsync(idleAfter((clock) => clock / 2)).toBeRejectedWithError(/still busy/);
  });
});
