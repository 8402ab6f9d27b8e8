import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { writeRecord } from '../copy/record';
import type { CopyRecord, Generation } from '../copy/record-format';
import { flagsOf } from './change-options';
import { titleOf } from './choose-records';
import { prepareRedo, reviveLeftovers } from './leftovers';
import type { Folder } from './locate-parts';
import { matchParts } from './match-parts';
import { mergeCopy } from './merge-copy';
import { mergeMovedPopup } from './move-popup';
import { findUndone, type Undone } from './undone';
import {
  checkChanges,
  hasConflict,
  realChanges,
  refuseLink,
  summaryOf,
  writeChanges,
} from './write-changes';

/** How many updates a record remembers. */
const REMEMBERED = 3;

/** A copy, and what it is to be brought to. */
export interface Job {
  readonly record: CopyRecord;
  readonly folder: Folder;
  readonly latest: Generation;
  /** The workspace's folder on disk. */
  readonly root: string;
}

/** Whether the templates or the options differ from those that the copy was last merged with. */
export function isBehind({ record, latest }: Job): boolean {
  const plain = (it: Generation) => [it.originals, JSON.parse(JSON.stringify(it.options))];
  return !isDeepStrictEqual(plain(record), plain(latest));
}

/** Throws if the files lack the record's last update, and warns if they may. */
export function checkUndone({ record, folder }: Job, { logger }: SchematicContext): void {
  const undone = findUndone(folder, record);
  if (undone?.isCertain) throw new SchematicsException(describeUndone(record, undone));
  if (undone) logger.warn(describeUndone(record, undone));
}

/**
 * Merges a copy whole, or throws before it has written anything. Gives the files with conflicts.
 * @param redo Whether to start from before the updates that were undone.
 */
export function updateCopy(
  tree: Tree,
  context: SchematicContext,
  job: Job,
  redo = false,
): string[] {
  const { record, folder, latest, root } = job;
  if (!redo) checkUndone(job, context);
  const start = (redo && findUndone(folder, record)?.start) || record;
  if (start === record && !isBehind(job)) {
    context.logger.info(`${titleOf(record)} is up to date.`);
    return [];
  }

  const matchesFrom = ({ originals }: Generation) =>
    matchParts(folder, originals, latest.originals);
  const isMove = !start.options.lazy !== !latest.options.lazy;
  const { matches, setAside } =
    start === record || isMove
      ? { matches: matchesFrom(start), setAside: [] }
      : prepareRedo(folder, matchesFrom(start), matchesFrom(record));
  const { changes: all, notes } = isMove ? mergeMovedPopup(matches) : mergeCopy(matches);
  const generations = [record, ...record.earlier.toReversed()];
  const changes = realChanges(folder, reviveLeftovers(folder, all, generations, setAside));
  refuseLink(root, record.path);
  checkChanges(folder, changes, root);

  const [sibling] = matches.flatMap(({ yours }) => yours?.path ?? []);
  writeChanges(tree, changes, sibling);
  const { version, options, originals } = start;
  const before = record.earlier.slice(
    0,
    start === record ? undefined : record.earlier.indexOf(start),
  );
  const earlier = [...before, { version, options, originals }].slice(-REMEMBERED);
  writeRecord(tree, { ...record, ...latest, earlier });

  context.logger.info(`${titleOf(record)}: ${describeStep(start, latest)}`.trimEnd());
  for (const [path, note] of [...changes.map((it) => [it.path, summaryOf(it)]), ...notes]) {
    context.logger.info(`  ${path}: ${note}`);
  }
  return changes.filter(hasConflict).map(({ path }) => path);
}

function describeStep(from: Generation, to: Generation): string {
  const [before, now] = [from, to].map(({ options }) => flagsOf(options));
  return [
    ...(from.version === to.version ? [] : [`${from.version} to ${to.version}`]),
    ...now.filter((flag, index) => flag !== before[index]),
  ].join(', ');
}

function describeUndone(record: CopyRecord, { paths, isCertain }: Undone): string {
  const command = `ng generate smk-datepicker:update ${record.directory}/${record.options.name}`;
  return [
    `The last update of ${titleOf(record)} is missing from ${paths.join(', ') || 'its files'}${isCertain ? '' : ', where it had a conflict'}.`,
    `  If you undid it and want it again:  ${command} --redo`,
    `  If the files are as you want them:  ${command} --keep`,
  ].join('\n');
}
