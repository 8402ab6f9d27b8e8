import { parentsOf, type Unit } from './unit';

/** What a pair of units scores for each thing that they have in common. */
const SCORES = {
  content: 8,
  nameOnly: 2,
  parent: 4,
  block: 4,
  neighbour: 1,
  firstAttribute: 10,
  pairedParent: 8,
};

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
    // A tag is known by its attributes.
    const isKnown = after && a.marks?.includes('+<');
    return (
      (a.key === b.key ? SCORES.content : SCORES.nameOnly) +
      parent * SCORES.parent +
      block * SCORES.block +
      before * SCORES.neighbour +
      (isKnown ? SCORES.firstAttribute : after * SCORES.neighbour)
    );
  };

  // Once it is known which blocks correspond, their ends and their contents must too.
  const rough = bestAlignment(from, to, score);
  const [outer, otherOuter] = [parentsOf(from), parentsOf(to)];
  const paired = new Set(rough);
  return bestAlignment(from, to, (i, j) => {
    const gain = score(i, j);
    const [a, b] = [outer[i], otherOuter[j]];
    if (!gain || (a < 0 ? b < 0 : rough[a] === b && b >= 0)) {
      return gain && gain + SCORES.pairedParent;
    }
    const isEnd = from[i].marks?.[0]?.startsWith('-');
    return isEnd && (rough[a] >= 0 || paired.has(b)) ? 0 : gain;
  });
}

/** How many units one of two texts has and the other has not, in that place. */
export function distance(from: readonly Unit[], to: readonly Unit[]): number {
  const equal = align(from, to).filter((at, index) => to[at]?.key === from[index].key);
  return from.length + to.length - 2 * equal.length;
}

function bestAlignment(
  from: readonly Unit[],
  to: readonly Unit[],
  score: (i: number, j: number) => number,
): number[] {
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
