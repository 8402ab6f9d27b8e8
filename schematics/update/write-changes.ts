import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { isEdited, languageOf } from '../merge/merge-text';
import { readText, withLineEndingsOf, writeText } from '../source/text-file';
import { leavesWorkspace } from './disk';
import type { Folder } from './locate-parts';
import type { FileChange } from './merge-part';

/** Those of a merge's changes that alter something. */
export function realChanges({ read }: Folder, changes: readonly FileChange[]): FileChange[] {
  return changes.filter(({ path, from, text }) => (from && from !== path) || text !== read(path));
}

/** Throws if any of the changes cannot be written, so that none is. */
export function checkChanges({ read }: Folder, changes: readonly FileChange[], root: string): void {
  for (const { path, from, text = '' } of changes) {
    refuseLink(root, path);
    const existing = from === path ? undefined : read(path);
    if (existing !== undefined && isEdited(languageOf(path), text, existing)) {
      throw new SchematicsException(
        `The templates have a new file, and ${path} is in its place. Give yours another name.`,
      );
    }
  }
}

/** Throws if a symbolic link would take a write out of the workspace. */
export function refuseLink(root: string, path: string): void {
  if (!leavesWorkspace(root, path)) return;
  throw new SchematicsException(
    `${path} is linked to a place outside the workspace. Move it into the workspace.`,
  );
}

/** Writes changes with the line endings of the copy's files. */
export function writeChanges(tree: Tree, changes: readonly FileChange[], sibling: string): void {
  const usual = readText(tree, sibling);
  for (const { path, from, text } of changes) {
    if (from && from !== path) {
      if (tree.exists(path)) tree.delete(path);
      tree.rename(from, path);
    }
    if (text === undefined) tree.delete(path);
    else if (!tree.exists(path)) tree.create(path, withLineEndingsOf(usual, text));
    else writeText(tree, path, withLineEndingsOf(readText(tree, path), text));
  }
}

/** Whether a change writes conflict markers. */
export const hasConflict = ({ tallies }: FileChange): boolean =>
  tallies.some(({ conflict }) => conflict);

/** What a change does, in a few words. */
export function summaryOf(change: FileChange): string {
  const { path, from, text, tallies } = change;
  const isEdited = tallies.some(({ kept }) => kept);
  if (hasConflict(change)) return 'CONFLICT';
  if (text === undefined) return 'removed';
  if (!from) return isEdited ? 'added, with edits of yours whose rules moved here' : 'added';
  const summary = isEdited ? 'merged with your edits' : 'updated';
  return from === path ? summary : `renamed from ${from}; ${summary}`;
}
