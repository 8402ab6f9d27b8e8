import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { readText, withLineEndingsOf, writeText } from '../source/text-file';
import type { Formatter } from './formatter';
import { differs, mergeFile } from './merge-file';
import type { Copy } from './open-copies';
import { type FilePair, pairFiles } from './pair-files';

/** What happened to one file. */
export interface Outcome {
  readonly path: string;
  readonly summary: string;
  readonly conflict?: boolean;
}

/** Brings the templates' changes into a copy's files. */
export async function updateCopy(tree: Tree, format: Formatter, copy: Copy): Promise<Outcome[]> {
  // A rename must not land on a file of the user's: it becomes a removal and an addition.
  const pairs = pairFiles(copy.record.originals, copy.latest).flatMap(({ from, to }): FilePair[] =>
    from && to && from !== to && copy.yours.has(to) ? [{ from }, { to }] : [{ from, to }],
  );
  const outcomes: Outcome[] = [];
  for (const pair of pairs) {
    const outcome = await updateFile(tree, format, copy, pair);
    if (outcome) outcomes.push(outcome);
  }
  return outcomes;
}

async function updateFile(
  tree: Tree,
  format: Formatter,
  copy: Copy,
  { from = '', to = '' }: FilePair,
): Promise<Outcome | undefined> {
  const pathOf = (name: string) => posix.join(copy.record.directory, name);
  const path = pathOf(to || from);
  const original = copy.record.originals.get(from) ?? '';
  const yours = copy.yours.get(from || to);
  const latest = copy.latest.get(to);

  if (latest === undefined) {
    if (yours === undefined) return undefined;
    if (await differs(format, path, original, yours)) {
      return { path, summary: 'no longer in the templates; kept, because you edited it' };
    }
    tree.delete(path);
    return { path, summary: 'removed' };
  }

  if (yours === undefined) {
    if (from) {
      return original === latest
        ? undefined
        : { path, summary: 'changed in the templates; stays deleted' };
    }
    const [sibling] = [...copy.yours.keys()];
    tree.create(path, withLineEndingsOf(readText(tree, pathOf(sibling)), latest));
    return { path, summary: 'added' };
  }

  const isRenamed = !!from && from !== to;
  if (isRenamed) tree.rename(pathOf(from), path);
  const { text, conflictingLines } = await mergeFile(format, path, { original, yours, latest });
  if (text !== yours) writeText(tree, path, withLineEndingsOf(readText(tree, path), text));

  const steps = isRenamed ? [`renamed from ${from}`] : [];
  if (conflictingLines) steps.push('CONFLICT');
  else if (text !== yours) {
    steps.push(
      (await differs(format, path, original, yours)) ? 'merged with your edits' : 'updated',
    );
  }
  return steps.length
    ? { path, summary: steps.join('; '), conflict: conflictingLines > 0 }
    : undefined;
}
