/** A contender may spend this long on a measure for each round that is asked for. */
export const ALLOWANCE_PER_ROUND_MS = 10_000;

/**
 * Gives each a turn in every round, starting one further on, so that drift falls on all alike. One
 * that has spent its allowance for all the rounds sits out the rest.
 */
export async function interleave<T>(
  rounds: number,
  all: readonly T[],
  measure: (one: T) => Promise<void>,
  now = () => performance.now(),
): Promise<void> {
  const spent = all.map(() => 0);
  for (let round = 0; round < rounds; round++) {
    for (let turn = 0; turn < all.length; turn++) {
      const index = (round + turn) % all.length;
      if (spent[index] >= rounds * ALLOWANCE_PER_ROUND_MS) continue;
      const start = now();
      await measure(all[index]);
      spent[index] += now() - start;
    }
  }
}

/** Measures each once, two at a time. Only for what is not timed. */
export async function inTwoLanes<T, R>(
  all: readonly T[],
  measure: (one: T) => Promise<R>,
): Promise<R[]> {
  const results: R[] = [];
  const waiting = all.entries();
  const lane = async () => {
    for (const [index, one] of waiting) results[index] = await measure(one);
  };
  await Promise.all([lane(), lane()]);
  return results;
}
