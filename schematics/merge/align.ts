import { parentsOf, type Unit } from './unit';

/**
 * For each unit of `from`, the index of its counterpart in `to`, or -1. A counterpart has the same
 * content, or declares the same name. Code is full of equal lines, so their surroundings decide.
 */
export function align(from: readonly Unit[], to: readonly Unit[]): number[] {
  const [left, right] = [surroundings(from), surroundings(to)];
  const score = (i: number, j: number) => {
    const [a, b] = [from[i], to[j]];
    const isRelated = a.key === b.key || (a.name !== undefined && a.name === b.name);
    if (!isRelated) return 0;
    const [parent, block, before, after] = left[i].map((key, at) => +(key === right[j][at]));
    return (a.key === b.key ? 8 : 2) + 4 * parent + 4 * block + before + after;
  };

  // best[i][j] is the score of aligning what follows i and j.
  const best = Array.from({ length: from.length + 1 }, () => new Uint32Array(to.length + 1));
  for (let i = from.length - 1; i >= 0; i--) {
    for (let j = to.length - 1; j >= 0; j--) {
      best[i][j] = Math.max(best[i + 1][j], best[i][j + 1], best[i + 1][j + 1] + score(i, j));
    }
  }

  const counterparts = from.map(() => -1);
  for (let i = 0, j = 0; i < from.length && j < to.length;) {
    const gain = score(i, j);
    if (gain && best[i][j] === best[i + 1][j + 1] + gain) counterparts[i++] = j++;
    else if (best[i][j] === best[i + 1][j]) i++;
    else j++;
  }
  return counterparts;
}

/** For each unit: what opens its block, all that its own block holds, and its two neighbours. */
function surroundings(units: readonly Unit[]): (string | undefined)[][] {
  const parents = parentsOf(units);
  const contents = units.map(({ key }) => key);
  for (let index = units.length - 1; index >= 0; index--) {
    if (parents[index] >= 0) contents[parents[index]] += contents[index];
  }
  return units.map(({ marks = [] }, index) => [
    units[parents[index]]?.key,
    contents[marks[0]?.startsWith('+') ? index : parents[index]],
    units[index - 1]?.key,
    units[index + 1]?.key,
  ]);
}
