/** Two things that are less alike than this are no pair. */
const MIN_LIKENESS = 0.5;

/** The share of their items that two lists have in common, from 0 to 1. */
export function likeness(a: Iterable<string>, b: Iterable<string>): number {
  const [left, right] = [new Set(a), new Set(b)];
  const common = [...left].filter((item) => right.has(item)).length;
  return common / Math.max(left.size + right.size - common, 1);
}

/** Pairs the items of two lists, the most alike first. No item is in two pairs. */
export function pairByLikeness<T>(
  from: readonly T[],
  to: readonly T[],
  scoreOf: (a: T, b: T) => number,
): Map<T, T> {
  const candidates = from
    .flatMap((a) => to.map((b) => ({ a, b, score: scoreOf(a, b) })))
    .filter(({ score }) => score >= MIN_LIKENESS)
    .sort((x, y) => y.score - x.score);
  const pairs = new Map<T, T>();
  const taken = new Set<T>();
  for (const { a, b } of candidates) {
    if (pairs.has(a) || taken.has(b)) continue;
    pairs.set(a, b);
    taken.add(b);
  }
  return pairs;
}
