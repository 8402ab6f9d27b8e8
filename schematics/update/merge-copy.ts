import { SchematicsException } from '@angular-devkit/schematics';
import { isEdited, languageOf } from '../merge/merge-text';
import type { Match } from './match-parts';
import { type FileChange, mergePart } from './merge-part';
import { filesOf, isSpec, joinSheets, type Part } from './part';
import { shareTheme } from './share-theme';

/** What an update would do. Nothing has been written. */
export interface CopyChanges {
  changes: FileChange[];
  /** What is left as it is, by path. */
  readonly notes: [path: string, note: string][];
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

/** Whether two parts differ in more than layout. */
export function isPartEdited(original: Part, other: Part): boolean {
  return (
    isEdited('ts', original.source, other.source) ||
    isEdited('html', original.markup?.text ?? '', other.markup?.text ?? '') ||
    isEdited(
      languageOf(original.sheets[0]?.path ?? ''),
      joinSheets(original.sheets),
      joinSheets(other.sheets),
    )
  );
}

function missing({ path }: Part): Error {
  return new SchematicsException(
    `${path} has changed in the templates, and neither it nor a file like it is in that folder. Put it back, under any name, or merge by hand from --diff and then add --keep.`,
  );
}
