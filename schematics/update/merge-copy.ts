import { SchematicsException } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { Files } from '../installed-package';
import { isEdited, languageOf } from '../merge/merge-text';
import { type Folder, locateParts, pairAlike } from './locate-parts';
import { type FileChange, mergePart } from './merge-part';
import { filesOf, isSpec, type Part, readPart } from './part';
import { shareTheme } from './share-theme';
import { styleRenamer } from './style-names';
import { inYourNames } from './your-names';

/** One TypeScript file of a copy in each version that has it. */
export interface Match {
  readonly original?: Part;
  readonly yours?: Part;
  readonly latest?: Part;
  /** Where it is after the merge. */
  readonly path: string;
}

/** What an update would do. Nothing has been written. */
export interface CopyChanges {
  changes: FileChange[];
  /** What is left as it is, by path. */
  readonly notes: [path: string, note: string][];
}

/** Lines up the user's files with two versions of the templates, which get the user's names. */
export function matchParts(folder: Folder, original: Files, latest: Files): Match[] {
  const [oldFiles, newFiles] = [original, latest].map(
    (files) =>
      new Map([...files].map(([name, text]) => [posix.join(folder.directory, name), text])),
  );
  const [before, now] = [oldFiles, newFiles].map(partsOf);
  const only = (parts: Part[], files: Files) => parts.filter(({ path }) => !files.has(path));
  const renamed = pairAlike(only(before, newFiles), only(now, oldFiles));
  const added = only(now, oldFiles).filter((part) => ![...renamed.values()].includes(part));

  const isNew = (path: string) => added.some((part) => part.path === path);
  const paths = folder.paths.filter((path) => !isNew(path));
  const found = locateParts({ ...folder, paths }, before);
  const matches: Match[] = [
    ...before.map((part) => {
      const heir = now.find(({ path }) => path === part.path) ?? renamed.get(part);
      const yours = found.get(part);
      const follows = heir && (!yours || yours.path === part.path);
      return {
        original: part,
        yours,
        latest: heir,
        path: follows ? heir.path : (yours ?? part).path,
      };
    }),
    ...added.map((part) => ({ latest: part, path: part.path })),
  ];

  const inYourStyleNames = styleRenamer(found);
  const inNames = (files: Files, side: 'original' | 'latest') => {
    const placeOf = (match: Match) => (side === 'latest' ? match : (match.yours ?? match)).path;
    const places = matches.flatMap((it) =>
      it[side] ? [[it[side].path, placeOf(it)] as const] : [],
    );
    const named = inYourNames(files, found, new Map(places));
    return ({ [side]: part, original }: Match) =>
      part &&
      inYourStyleNames(
        readPart((path) => named.get(path), part.path),
        original,
      );
  };
  const [oldPart, newPart] = [inNames(oldFiles, 'original'), inNames(newFiles, 'latest')];
  return matches.map((it) => ({
    ...it,
    original: oldPart(it),
    latest: newPart(it),
  }));
}

/** Works out all of a copy's changes, or throws with what stands in the way of one. */
export function mergeCopy(matches: readonly Match[]): CopyChanges {
  const result: CopyChanges = { changes: [], notes: [] };
  for (const { original, yours, latest, path } of matches) {
    if (original && yours && latest) {
      result.changes.push(...mergePart({ original, yours, latest }, path));
    } else if (original && yours) {
      if (isPartEdited(original, yours)) {
        result.notes.push([
          path,
          'no longer in the templates; kept, because you edited it or its markup or styles',
        ]);
      } else {
        result.changes.push(...filesOf(yours).map((from) => ({ path: from, from, tallies: [] })));
      }
    } else if (original && latest && isPartEdited(original, latest)) {
      if (!isSpec(path)) throw missing(original);
      result.notes.push([path, 'changed in the templates; stays deleted']);
    } else if (!original && latest) {
      const files = [{ path, text: latest.source }, latest.markup, ...latest.sheets];
      for (const { path, text } of files.flatMap((file) => file ?? [])) {
        if (path) result.changes.push({ path, text, tallies: [] });
      }
    }
  }
  for (const { original, latest, path } of matches) {
    if (original && !original.theme && latest?.theme) {
      result.changes = shareTheme(result.changes, latest, path);
    }
  }
  for (const { path, tallies, restored = [] } of result.changes) {
    for (const name of restored) {
      result.notes.push([path, `${name}, which you deleted, is back because new lines use it`]);
    }
    if (tallies.some(({ dropped }) => dropped)) {
      result.notes.push([
        path,
        'a block that you deleted has changed in the templates; stays deleted',
      ]);
    }
  }
  return result;
}

function partsOf(files: Files): Part[] {
  const sources = [...files.keys()].filter((path) => path.endsWith('.ts'));
  return sources.map((source) => readPart((path) => files.get(path), source));
}

/** Whether two parts differ in more than layout. */
export function isPartEdited(original: Part, other: Part): boolean {
  const stylesOf = ({ sheets }: Part) => sheets.map(({ text }) => text).join('');
  return (
    isEdited('ts', original.source, other.source) ||
    isEdited('html', original.markup?.text ?? '', other.markup?.text ?? '') ||
    isEdited(languageOf(original.sheets[0]?.path ?? ''), stylesOf(original), stylesOf(other))
  );
}

function missing({ path }: Part): Error {
  return new SchematicsException(
    `${path} has changed in the templates, and neither it nor a file like it is in that folder. Put it back, under any name, or merge by hand from --diff and then add --keep.`,
  );
}
