import { conflictOf, type Region } from './regions';
import { looseMarks } from './unit';

/**
 * Widens conflicts until the file is whole whichever side of each is taken. If the templates wrap
 * some lines, for one, a conflict at the closing tag must take in the opening tag too.
 */
export function keepWhole(regions: readonly Region[]): readonly Region[] {
  // Nothing can be promised for a file whose own tags do not pair up.
  if (!isWhole(regions, 'yours') || !isWhole(regions, 'latest')) return regions;

  const uneven = regions.findIndex((region) => region.kind === 'conflict' && !isEven(region));
  if (uneven < 0 && isWhole(regions, 'merged')) return regions;

  for (const [start, end] of stretchesOf(regions)) {
    if (uneven >= 0 && (uneven < start || uneven >= end)) continue;
    const conflict = conflictOf(regions.slice(start, end));
    if (!isEven(conflict)) continue;
    const widened = regions.toSpliced(start, end - start, conflict);
    if (uneven >= 0 || isWhole(widened, 'merged')) return keepWhole(widened);
  }
  return [conflictOf(regions)];
}

const isWhole = (regions: readonly Region[], side: 'yours' | 'latest' | 'merged') =>
  !looseMarks(regions.flatMap((region) => region[side])).length;

/** Whether both sides open and close the same blocks, so that either can stand for the other. */
const isEven = ({ yours, latest }: Region) =>
  looseMarks(yours).join() === looseMarks(latest).join();

/** Each stretch that begins and ends with a change, the shortest first. */
function stretchesOf(regions: readonly Region[]): number[][] {
  const changed = regions.flatMap(({ kind }, index) => (kind === 'same' ? [] : index));
  return changed
    .flatMap((start, at) => changed.slice(at).map((last) => [start, last + 1]))
    .sort((a, b) => a[1] - a[0] - (b[1] - b[0]));
}
