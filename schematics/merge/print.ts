import type { Region } from './regions';
import type { Unit } from './unit';

/** Some whole lines: those of both sides if they conflict. */
interface Passage {
  readonly yours: Unit[];
  readonly latest: Unit[];
  conflicts: boolean;
}

/** Whether a file holds the markers of a conflict, ours or git's. */
export function hasConflictMarkers(text: string): boolean {
  return /^[ \t]*(<{7}|>{7})( |\r?$)/m.test(text);
}

/** Writes a merged file, with both sides of each conflict between markers. */
export function print(regions: readonly Region[], markerEnd: string): string {
  const units = passagesOf(regions).flatMap(({ yours, latest, conflicts }) => {
    if (!conflicts) return yours;
    const blankLines = /^\s*\n/.exec((yours[0] ?? latest[0]).gap)?.[0] ?? '\n';
    return [
      marker('<<<<<<< your copy', blankLines),
      ...onNewLine(yours),
      marker('======='),
      ...onNewLine(latest),
      marker(`>>>>>>> new template${markerEnd}`),
    ];
  });

  return units
    .map(({ gap, text, lacks = '' }, index) => {
      const before = units[index - 1];
      const next = units.slice(index + 1).find(({ isComment }) => !isComment);
      const endsLine = before?.key === MARKER || (before?.isComment && before.text[1] === '/');
      const isLast = !next?.text || next.marks?.[0]?.[0] === '-';
      return (endsLine && !gap.includes('\n') ? '\n' : '') + gap + text + (isLast ? '' : lacks);
    })
    .join('');
}

const MARKER = '\0marker';
const marker = (text: string, gap = '\n'): Unit => ({ gap, text, key: MARKER });

const onNewLine = (units: Unit[]) =>
  units.map((unit, index) => (index ? unit : { ...unit, gap: unit.gap.replace(/^\s*\n/, '\n') }));

/** Markers stand on lines of their own, so a conflict takes in the rest of its lines. */
function passagesOf(regions: readonly Region[]): Passage[] {
  const passages: Passage[] = [];
  const add = (yours: readonly Unit[], latest: readonly Unit[], conflicts: boolean) => {
    const beginsLine = [yours, latest].every(([first]) => first?.gap.includes('\n') ?? true);
    if (beginsLine || !passages.length) passages.push({ yours: [], latest: [], conflicts });
    const passage = passages[passages.length - 1];
    passage.yours.push(...yours);
    passage.latest.push(...latest);
    passage.conflicts ||= conflicts;
  };
  // Indented Sass closes its blocks with units that are not written.
  const written = (units: readonly Unit[]) => units.filter(({ gap, text }) => gap + text);
  for (const { kind, merged, latest } of regions) {
    const sides = [written(merged), written(latest)];
    if (kind === 'conflict' && sides.flat().length) add(sides[0], sides[1], true);
    else for (const unit of sides[0]) add([unit], [unit], false);
  }
  return passages;
}
