import { type Group, groupChanges } from './clashes';
import { Layout } from './layout';
import { Side } from './side';
import { isSame, looseMarks, type Unit } from './unit';

/** A stretch of a file as each side has it, and as it is merged. */
export interface Region {
  /**
   * Who changed it: nobody, the user, the templates, both alike, or both in different ways. A change
   * within a block that the user has deleted is dropped.
   */
  readonly kind: 'same' | 'kept' | 'applied' | 'shared' | 'conflict' | 'dropped';
  readonly yours: readonly Unit[];
  readonly latest: readonly Unit[];
  /** In a conflict, the user's side. */
  readonly merged: readonly Unit[];
}

/** Merges three versions of a file, unit by unit. */
export function mergeUnits(original: Unit[], yourUnits: Unit[], latestUnits: Unit[]): Region[] {
  const [mine, theirs] = [new Side(original, yourUnits), new Side(original, latestUnits)];
  const layout = new Layout();
  const regions: Region[] = [];
  let index = 0;
  const keepUpTo = (end: number) => {
    for (; index < end; index++) {
      const [yours, latest] = [mine.at(index), theirs.at(index)];
      const merged = [layout.blend(original[index], yours, latest)];
      regions.push({ kind: 'same', yours: [yours], latest: [latest], merged });
    }
  };

  for (const group of groupChanges(original, mine.changes, theirs.changes)) {
    const { start, end, changes } = group;
    keepUpTo(start);
    const yours = mine.between(start, end, changes);
    const latest = theirs.between(start, end, changes);
    const by = (side: Side) => changes.some((change) => change.side === side);
    if (!by(mine)) regions.push({ kind: 'applied', yours, latest, merged: latest });
    else if (by(theirs) && isInDeletedBlock(original, group, mine)) {
      regions.push({ kind: 'dropped', yours, latest, merged: [] });
    } else {
      const agreed = by(theirs) ? agreement(group, yours, latest) : yours;
      const kind = !agreed ? 'conflict' : by(theirs) ? 'shared' : 'kept';
      regions.push({ kind, yours, latest, merged: layout.follow(agreed ?? yours) });
    }
    index = end;
  }
  keepUpTo(original.length);
  return regions;
}

/** One conflict that stands for some regions. */
export function conflictOf(regions: readonly Region[]): Region {
  const yours = regions.flatMap((region) => region.yours);
  const latest = regions.flatMap((region) => region.latest);
  return { kind: 'conflict', yours, latest, merged: yours };
}

/** What two sides that changed one stretch can agree on, if anything. */
function agreement({ start, end, changes }: Group, yours: Unit[], latest: Unit[]) {
  if (isSame(yours, latest)) return yours;
  const isNested = looseMarks(yours).join() === looseMarks(latest).join();
  // Both only removed, and one more than the other. Or both only added.
  if (changes.every(({ units }) => !units.length) && isNested) {
    return yours.length && latest.length ? undefined : [];
  }
  return start === end && isNested && holds(yours, latest) ? yours : undefined;
}

/** Whether the templates only change the inside of blocks that the user deleted, and did not move. */
function isInDeletedBlock(original: Unit[], { start, end, changes }: Group, mine: Side): boolean {
  const [deletion, ...more] = changes.filter(({ side }) => side === mine);
  const deleted = original.slice(start, end);
  if (more.length || deletion.units.length || looseMarks(deleted).length) return false;
  const keysOf = (units: readonly Unit[]) => units.map(({ key }) => key);
  const added = new Set(mine.changes.flatMap(({ units }) => keysOf(units)));
  const elsewhere = keysOf(deleted).filter((key) => added.has(key));
  const isInside = (index: number) => looseMarks(original.slice(start, index)).length > 0;
  return (
    elsewhere.length * 2 < deleted.length &&
    changes.every((it) => it === deletion || (isInside(it.start) && isInside(it.end)))
  );
}

/** Whether `all` has each of `some`, in order. */
function holds(all: Unit[], some: Unit[]): boolean {
  let found = 0;
  for (const { key } of all) if (key === some[found]?.key) found++;
  return found === some.length;
}
