import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { CopyRecord } from '../copy/record-format';
import type { Release } from '../installed-package';
import { hasConflictMarkers } from '../merge/print';
import { readText } from '../source/text-file';
import type { Folder } from './locate-parts';
import { matchParts } from './match-parts';
import { filesOf } from './part';

/** Opens the user's files of a copy, or throws with what makes them unfit for a merge. */
export function openCopy(
  tree: Tree,
  release: Release,
  record: CopyRecord,
  all: readonly CopyRecord[],
): Folder {
  const { path, directory, version, options, originals } = record;
  if (isNewer(version, release.version)) {
    throw new SchematicsException(
      `${path} is from smk-datepicker ${version}, and ${release.version} is installed. Install ${version} or later.`,
    );
  }

  const ofOthers = all
    .filter((other) => other !== record && other.directory === directory)
    .flatMap((other) => [...other.originals.keys()]);
  const folder: Folder = {
    directory,
    paths: tree
      .getDir(directory)
      .subfiles.filter((name) => !ofOthers.includes(name))
      .map((name) => posix.join(directory, name)),
    read: (file) =>
      tree
        .read(file)
        ?.toString()
        .replace(/^\uFEFF/, '')
        .replaceAll('\r\n', '\n'),
  };

  const named = [...originals.keys()].map((name) => posix.join(directory, name));
  const check = (files: string[]) => {
    const marked = files.filter((file) => hasConflictMarkers(readText(tree, file)));
    if (!marked.length) return;
    throw new SchematicsException(`Resolve the conflict markers in ${marked.join(', ')}.`);
  };
  check(named.filter((file) => tree.exists(file)));
  const found = matchParts(folder, originals, originals).flatMap(({ yours }) => yours ?? []);
  check(found.flatMap(filesOf));
  if (!found.length) {
    throw new SchematicsException(
      `The files of "${options.name}" are not in ${directory}. If you moved them, correct "directory" in ${path}. If you deleted them, delete that file too.`,
    );
  }
  return folder;
}

function isNewer(version: string, than: string): boolean {
  const [a, b] = [version, than].map((it) => it.split(/[-+]/)[0]);
  return a.localeCompare(b, 'en', { numeric: true }) > 0;
}
