import { SchematicsException, strings, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { type CopyRecord, readRecords, RECORDS } from '../copy/record';
import { renderCopy } from '../copy/render';
import type { Files, Release } from '../installed-package';
import { readText } from '../source/text-file';
import { leavesWorkspace } from './disk';
import { hasConflictMarkers } from './merge-lines';

/** A generated component with all three versions of its files. */
export interface Copy {
  readonly record: CopyRecord;
  /** The files that the user has now, with LF line endings. */
  readonly yours: Files;
  readonly latest: Files;
}

/** Opens the copies that `name` means, or all. Throws, listing every obstacle, if there is one. */
export function openCopies(tree: Tree, release: Release, root: string, name?: string): Copy[] {
  const { records, problems: unreadable } = readRecords(tree);
  const chosen = records.filter((record) => !name || isCalled(record, name));
  // An unreadable record does not stand in the way of a copy that was asked for by name.
  const problems = name && chosen.length ? [] : unreadable;
  if (!chosen.length && !problems.length) problems.push(missingRecord(records, name));

  const copies = chosen.flatMap((record) => {
    try {
      return open(tree, release, root, record);
    } catch (error) {
      if (!(error instanceof SchematicsException)) throw error;
      problems.push(error.message);
      return [];
    }
  });
  if (problems.length) {
    throw new SchematicsException([...problems, 'Nothing was changed.'].join('\n'));
  }
  return copies;
}

/** Whether a record was written by a later version of the package than `release`. */
function isFromNewerVersion(record: CopyRecord, release: Release): boolean {
  const numbers = (version: string) => version.split(/[-+]/)[0];
  return (
    numbers(record.version).localeCompare(numbers(release.version), 'en', { numeric: true }) > 0
  );
}

function open(tree: Tree, release: Release, root: string, record: CopyRecord): Copy {
  const { path, directory, version, options, originals } = record;
  if (isFromNewerVersion(record, release)) {
    throw new SchematicsException(
      `${path} is from smk-datepicker ${version}, and ${release.version} is installed. Install ${version} or later.`,
    );
  }

  const latest = renderCopy(release, options);
  const yours = new Map<string, string>();
  for (const name of new Set([...originals.keys(), ...latest.keys()])) {
    const file = posix.join(directory, name);
    const link = [file, path].find((written) => leavesWorkspace(root, written));
    if (link) {
      throw new SchematicsException(
        `${link} is linked to a place outside the workspace. Move it into the workspace.`,
      );
    }
    if (!tree.exists(file)) continue;
    const text = readText(tree, file).replaceAll('\r\n', '\n');
    if (hasConflictMarkers(text)) {
      throw new SchematicsException(
        `${file} still has conflict markers. Resolve them, then update again.`,
      );
    }
    yours.set(name, text);
  }

  if (![...originals.keys()].some((name) => yours.has(name))) {
    throw new SchematicsException(
      `The files of "${options.name}" are not in ${directory}. If you moved them, correct "directory" in ${path}. If you deleted them, delete that file too.`,
    );
  }
  return { record, yours, latest };
}

function isCalled({ directory, options }: CopyRecord, name: string): boolean {
  const path = name.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, '');
  const wanted = `/${path.split('/').map(strings.dasherize).join('/')}`;
  return (
    options.name === wanted.slice(1) ||
    (path.includes('/') && [`/${path}`, wanted].some((end) => `/${directory}`.endsWith(end)))
  );
}

function missingRecord(records: CopyRecord[], name?: string): string {
  const known = records.map(({ options }) => options.name).join(', ');
  return (
    `${RECORDS}/ has no record of ${name ? `"${name}"` : 'a generated component'}${known && `, only of: ${known}`}. ` +
    'If it was lost, restore it from version control. Otherwise commit your copy, generate it again with --force, and bring your edits back from the diff.'
  );
}
