import { conflictOf, type Region } from './regions';
import { parentsOf } from './unit';

const BINDS_CONTENT = /^\[(textContent|innerText|innerHTML)\]$/;

/**
 * A binding such as `[textContent]` erases what stands in its element. So it is a conflict if one
 * side adds the binding and the other adds content.
 */
export function contestBoundContent(regions: readonly Region[]): readonly Region[] {
  const units = regions.flatMap(({ kind, merged }, at) =>
    merged.map((unit) => ({ ...unit, kind, at })),
  );
  const parents = parentsOf(units);

  for (const [index, binding] of units.entries()) {
    if (!BINDS_CONTENT.test(binding.name ?? '')) continue;
    const own = units.filter((_, other) => other > index && parents[other] === parents[index]);
    const content = own.slice(own.findIndex(({ marks }) => marks?.[0] === '-<') + 1);
    const endTag = content.pop();
    const kinds = [binding, ...content.filter((it) => !it.isComment)].map(({ kind }) => kind);
    if (!endTag || !kinds.includes('kept') || !kinds.includes('applied')) continue;

    const last = Math.max(endTag.at - 1, ...content.map(({ at }) => at));
    const conflict = conflictOf(regions.slice(binding.at, last + 1));
    return contestBoundContent(regions.toSpliced(binding.at, last + 1 - binding.at, conflict));
  }
  return regions;
}
