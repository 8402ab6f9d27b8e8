import type { Region } from './regions';
import { parentsOf, type Unit } from './unit';

/** The properties that a shorthand sets, beside those whose names begin with its own. */
const ALSO_SETS = new Map([
  ['all', /^\w/],
  ['font', /^line-height$/],
  ['gap', /^(row|column)-gap$/],
  ['inset', /^(top|right|bottom|left)$/],
  ['place-content', /^(align|justify)-content$/],
  ['place-items', /^(align|justify)-items$/],
  ['place-self', /^(align|justify)-self$/],
  ['flex-flow', /^flex-(direction|wrap)$/],
  ['grid-area', /^grid-(row|column)/],
]);

/** Moves a declaration of the user's behind a new one of the templates' that would overrule it. */
export function followShorthands(regions: readonly Region[]): readonly Region[] {
  const units = regions.flatMap(({ kind, merged }) => merged.map((unit) => ({ unit, kind })));
  const parents = parentsOf(units.map(({ unit }) => unit));

  /** For each declaration that moves, the one that it is to follow. */
  const leaders = new Map<Unit, Unit>();
  units.forEach(({ unit, kind }, index) => {
    if (kind !== 'kept') return;
    const leader = units.findLast(
      (it, at) =>
        at > index &&
        it.kind === 'applied' &&
        parents[at] === parents[index] &&
        overrules(it.unit, unit),
    );
    if (leader) leaders.set(unit, leader.unit);
  });

  const followersOf = (unit: Unit) => [...leaders.keys()].filter((it) => leaders.get(it) === unit);
  return regions.map((region) => ({
    ...region,
    merged: region.merged.flatMap((unit) =>
      leaders.has(unit) ? [] : [unit, ...followersOf(unit)],
    ),
  }));
}

function overrules({ name: shorthand, marks }: Unit, { name, marks: otherMarks }: Unit): boolean {
  if (!shorthand || !name || marks || otherMarks || !/^[a-z]/.test(shorthand)) return false;
  // `border` leaves the radius alone, and `border-color` sets `border-top-color`.
  if (shorthand === 'border' && /-(radius|spacing|collapse)$/.test(name)) return false;
  const onAllSides = name.replace(/-(top|right|bottom|left|block|inline|start|end)\b/g, '');
  return (
    name.startsWith(`${shorthand}-`) ||
    onAllSides === shorthand ||
    !!ALSO_SETS.get(shorthand)?.test(name)
  );
}
