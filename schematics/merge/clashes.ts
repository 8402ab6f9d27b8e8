import type { Change } from './side';
import { looseMarks, parentsOf, type Unit } from './unit';

/** Changes that cannot be taken one by one, and the stretch of the original that they cover. */
export interface Group {
  readonly start: number;
  readonly end: number;
  readonly changes: readonly Change[];
}

/** Puts the two sides' changes in order, and groups those that clash. */
export function groupChanges(
  original: readonly Unit[],
  yours: readonly Change[],
  latest: readonly Change[],
): Group[] {
  const parents = parentsOf(original);
  const twinsOf = (mine: Change, theirs: Change) =>
    parents[mine.start] === parents[theirs.start] ? twins(mine, theirs) : [];
  const pairs = yours.flatMap((mine) => latest.map((theirs) => [mine, theirs] as const));

  // What both sides added to one block, at different places, is needed once. If they differ, the
  // templates' comes to the user's, so that the lines between them stay out of the conflict.
  const moved: Change[] = [];
  for (const [mine, theirs] of pairs.filter((pair) => !overlap(original, ...pair))) {
    const lines = twinsOf(mine, theirs).filter((unit) => !unit.marks?.length);
    const doubles = lines.filter((unit) => mine.units.some(({ key }) => key === unit.key));
    const areAdditions = [mine, theirs].every(({ start, end }) => start === end);
    const rivals = areAdditions ? lines.filter((unit) => !doubles.includes(unit)) : [];
    theirs.units = theirs.units.filter((unit) => !doubles.includes(unit) && !rivals.includes(unit));
    if (rivals.length) moved.push({ ...mine, side: theirs.side, units: rivals });
  }

  const ordered = [...latest, ...moved, ...yours]
    .filter(({ start, end, units }) => start < end || units.length)
    .sort((a, b) => a.start - b.start || a.end - b.end || depthAfter(a) - depthAfter(b));
  const clash = (a: Change, b: Change) =>
    a.side !== b.side && (overlap(original, a, b) || twinsOf(a, b).length > 0);

  const groups: Group[] = [];
  for (let first = 0; first < ordered.length;) {
    let last = first;
    for (let index = first; index <= last; index++) {
      const reach = ordered.findLastIndex((other) => clash(ordered[index], other));
      last = Math.max(last, reach);
    }
    const changes = ordered.slice(first, last + 1);
    const end = Math.max(...changes.map((change) => change.end));
    groups.push({ start: changes[0].start, end, changes });
    first = last + 1;
  }
  return groups;
}

function overlap(original: readonly Unit[], a: Change, b: Change): boolean {
  if (a.start < b.end && b.start < a.end) return true;
  if (a.end !== b.start && b.end !== a.start) return false;
  const [first, second] = a.start - b.start < 0 || a.end < b.end ? [a, b] : [b, a];
  if (second.start < second.end) return false;
  // An addition at the end of a block that the other side has replaced would land in a stranger.
  const replaced = original.slice(first.start, first.end);
  if (replaced.length > 1) return looseMarks(replaced).some((mark) => mark[0] === '+');
  if (replaced.length) return false;
  // Two additions at one place can both stay, unless they are alike or it is unclear which is inside.
  const keys = new Set(ownUnits(a).map(({ key }) => key));
  const signs = new Set(looseMarks(a.units).map(([sign]) => sign));
  return (
    looseMarks(b.units).some(([sign]) => signs.has(sign)) ||
    ownUnits(b).some(({ key }) => keys.has(key))
  );
}

/** The units of `b` that declare what one of `a` does. */
function twins(a: Change, b: Change): Unit[] {
  const names = new Set(ownUnits(a).map(({ name }) => name));
  return ownUnits(b).filter(({ name }) => name !== undefined && names.has(name));
}

/** A change's units that are in no block which the change opens or leads into. */
function ownUnits({ units }: Change): Unit[] {
  const parents = parentsOf(units);
  const closer = units.findIndex(({ marks }, at) => parents[at] < 0 && marks?.[0]?.[0] === '-');
  return units.filter((_, at) => parents[at] < 0 && (closer < 0 || at < closer));
}

/** Of two additions at one place, one that closes a block goes first, and one that opens goes last. */
function depthAfter({ units }: Change): number {
  return looseMarks(units).reduce((depth, mark) => depth + (mark[0] === '+' ? 1 : -1), 0);
}
