import { parentsOf, type Unit } from './unit';

/**
 * Sorts the declarations in a template's rules as the user's are sorted, by hand or by a linter, so
 * that no declaration seems to have been deleted and added again.
 */
export function inYourOrder(original: Unit[], yours: Unit[], template: Unit[]): Unit[] {
  const [before, mine] = [original, yours].map(namesByRule);
  const sorted = [...template];
  for (const [rule, places] of placesByRule(template)) {
    const [first, order] = [before.get(rule) ?? [], mine.get(rule) ?? []];
    const common = (names: string[], other: string[]) => names.filter((it) => other.includes(it));
    if (common(first, order).join() === common(order, first).join()) continue;

    // One that the user lacks stays after the one before it.
    let rank = -1;
    const ranked = places.map((place) => {
      const at = order.indexOf(template[place].name ?? '');
      return { unit: template[place], rank: (rank = at < 0 ? rank : at) };
    });
    ranked.sort((a, b) => a.rank - b.rank);
    places.forEach(
      (place, at) => (sorted[place] = { ...ranked[at].unit, gap: template[place].gap }),
    );
  }
  return sorted;
}

const namesByRule = (units: Unit[]) =>
  new Map(
    [...placesByRule(units)].map(([rule, places]) => [
      rule,
      places.map((place) => units[place].name ?? ''),
    ]),
  );

/** The indices of each rule's declarations, by its selector and those around it. */
function placesByRule(units: Unit[]): Map<string, number[]> {
  const parents = parentsOf(units);
  const pathOf = (index: number): string =>
    index < 0 ? '' : pathOf(parents[index]) + units[index].key;
  const rules = new Map<string, number[]>();
  units.forEach(({ marks }, opener) => {
    if (marks?.[0] !== '+{') return;
    let path = pathOf(opener);
    while (rules.has(path)) path += ' again';
    const isOwn = (unit: Unit, index: number) =>
      parents[index] === opener && unit.name && !unit.marks;
    rules.set(
      path,
      units.flatMap((unit, index) => (isOwn(unit, index) ? index : [])),
    );
  });
  return rules;
}
