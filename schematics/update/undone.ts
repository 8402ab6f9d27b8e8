import type { CopyRecord, Generation } from '../copy/record-format';
import type { Tally } from '../merge/merge-text';
import type { Folder } from './locate-parts';
import { matchParts } from './match-parts';
import { mergeCopy } from './merge-copy';

/** An update that the record has and the files have not, as after a `git checkout` of the files. */
export interface Undone {
  /** What that update started from. */
  readonly start: Generation;
  readonly paths: string[];
  /** It is not if all that is missing had a conflict, which the user may have settled that way. */
  readonly isCertain: boolean;
}

/** Finds the earliest of the last updates that were undone, by trying each again. */
export function findUndone(folder: Folder, record: CopyRecord): Undone | undefined {
  let undone: Undone | undefined;
  let end: Generation = record;
  for (const start of record.earlier.toReversed()) {
    const step = retry(folder, start, end);
    if (!step || (undone && !step.isCertain)) break;
    undone = { ...step, isCertain: step.isCertain || !!undone?.isCertain };
    end = start;
  }
  return undone;
}

function retry(folder: Folder, start: Generation, end: Generation): Undone | undefined {
  const matches = matchParts(folder, start.originals, end.originals);
  const { changes } = mergeCopy(matches.filter(({ yours, latest }) => yours && latest));
  const all = changes.flatMap(({ tallies }) => tallies);
  const sum = (kind: keyof Tally) => all.reduce((total, tally) => total + tally[kind], 0);
  const pathsWith = (test: (tally: Tally) => boolean) =>
    changes.flatMap(({ from, path, tallies }) => (tallies.some(test) ? (from ?? path) : []));

  const present = changes.map(({ from }) => from);
  const untouched = pathsWith(({ applied, shared, lag }) => applied > 0 && lag > 0 && !shared);
  const isMostlyMissing = sum('applied') > sum('shared') && sum('lag') > 0;
  if (isMostlyMissing || untouched.some((path) => present.includes(path))) {
    return { start, paths: untouched, isCertain: true };
  }
  const conflicting = pathsWith(({ conflict }) => conflict > 0);
  return conflicting.length && !sum('shared')
    ? { start, paths: conflicting, isCertain: false }
    : undefined;
}
