import { posix } from 'node:path';
import type { Formatter } from './formatter';
import { differs } from './merge-file';
import type { Copy } from './open-copies';
import { pairFiles } from './pair-files';
import { unifiedDiff } from './unified-diff';

/** The user's changes and the templates' changes since a copy was generated, as two diffs. */
export async function describeChanges(
  format: Formatter,
  { record, yours, latest }: Copy,
): Promise<string[]> {
  const { directory, originals, options, version } = record;
  const diff = async (name: string, before = '', after?: string, note = '') => {
    const path = posix.join(directory, name);
    if (after === undefined) return [`--- ${path} (deleted)`];
    if (!(await differs(format, path, before, after))) return note ? [`--- ${path}${note}`] : [];
    const hunks = unifiedDiff(await format(path, before), await format(path, after));
    return [`--- ${path}${note}`, ...hunks];
  };

  const mine: string[] = [];
  const theirs: string[] = [];
  for (const { from = '', to = '' } of pairFiles(originals, latest)) {
    if (from) mine.push(...(await diff(from, originals.get(from), yours.get(from))));
    const note = from === to ? '' : from ? ` (renamed from ${from})` : ' (new)';
    theirs.push(...(await diff(to || from, originals.get(from), latest.get(to), note)));
  }

  const section = (title: string, lines: string[]) => [
    `== ${options.name}: ${title}`,
    ...(lines.length ? lines : ['None.']),
    '',
  ];
  return [
    ...section('your changes', mine),
    ...section(`the templates' changes since ${version}`, theirs),
  ];
}
