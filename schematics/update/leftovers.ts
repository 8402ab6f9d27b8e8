// Files that an earlier update wrote and the copy no longer uses. `git checkout` leaves them behind,
// and so does a change of options if they were edited.
import { posix } from 'node:path';
import type { Generation } from '../copy/record-format';
import { isEdited, languageOf, mergeText } from '../merge/merge-text';
import type { Folder } from './locate-parts';
import type { Match } from './match-parts';
import type { FileChange } from './merge-part';
import { joinSheets, type Part, readPart } from './part';
import { hasConflict } from './write-changes';
import { type NewResource, withResources } from './write-resources';

/** A copy that is ready to be merged. */
export interface Prepared {
  readonly matches: Match[];
  /** Files that the merge takes for empty. What they hold comes back in `reviveLeftovers`. */
  readonly setAside: string[];
}

/**
 * Prepares to merge an update again that added stylesheets. Any of its files may have been undone.
 * @param done The matches against what that update generated.
 */
export function prepareRedo(folder: Folder, matches: Match[], done: Match[]): Prepared {
  const setAside: string[] = [];
  const prepared = matches.map((match) => {
    const { original } = match;
    const updated = done.find(({ path }) => path === match.path)?.original;
    if (!original || !match.yours || !updated) return match;
    const added = updated.sheets.flatMap(({ name }) =>
      name && !sheetOf(original, name) ? name : [],
    );
    if (!added.length) return match;

    const yours = withSheets(folder, match.yours, updated, added);
    const isAdded = ({ name = '' }) => added.includes(name);
    const older = yours.sheets.filter((sheet) => !isAdded(sheet));
    const staying = updated.sheets.filter((sheet) => !isAdded(sheet));
    const { lag } = mergeText(languageOf(older[0]?.path ?? ''), {
      original: joinSheets(original.sheets),
      yours: joinSheets(older),
      latest: joinSheets(staying),
    });
    // The styles have the update still, and only the source has lost sight of them.
    if (lag < 0 && older.length < yours.sheets.length) {
      return { ...match, yours, original: { ...original, sheets: updated.sheets } };
    }

    setAside.push(...yours.sheets.filter(isAdded).flatMap(({ path }) => path ?? []));
    const sheets = yours.sheets.map((sheet) => (isAdded(sheet) ? { ...sheet, text: '' } : sheet));
    return { ...match, yours: { ...yours, sheets } };
  });
  return { matches: prepared, setAside };
}

/**
 * Where a change would replace a leftover, merges the user's edits of that file into it.
 * @param generations What the copy was generated from, the newest first.
 */
export function reviveLeftovers(
  { read }: Folder,
  changes: readonly FileChange[],
  generations: readonly Generation[],
  setAside: readonly string[],
): FileChange[] {
  const generated = generations.flatMap(({ originals }) => [...originals]);
  const identityOf = (path: string) =>
    posix.parse(path).name + languageOf(path).replace('sass', 'css');

  return changes.map((change) => {
    const { path, from, text, tallies } = change;
    const yours = !from || setAside.includes(path) ? read(path) : undefined;
    const original = generated.find(([name]) => identityOf(name) === identityOf(path))?.[1];
    if (yours === undefined || original === undefined || text === undefined) return change;
    // Markers cannot be merged again, so an edited file is then in the way as any other would be.
    if (hasConflict(change)) {
      return { ...change, from: isEdited(languageOf(path), original, yours) ? undefined : path };
    }
    const merged = mergeText(languageOf(path), { original, yours, latest: text });
    return { path, from: path, text: merged.text, tallies: [...tallies, merged] };
  });
}

const sheetOf = ({ sheets }: Part, name: string) => sheets.find((sheet) => sheet.name === name);

/** The part with those of an update's stylesheets that lie beside its own, in that update's order. */
function withSheets({ read }: Folder, part: Part, updated: Part, added: string[]): Part {
  const model = part.sheets.find(({ path }) => path)?.path;
  if (!model) return part;
  const { dir, ext } = posix.parse(model);
  const sheets: NewResource[] = part.sheets.map((old) => ({ old, ...old }));
  let place = 0;
  for (const { name = '' } of updated.sheets) {
    const own = sheets.findIndex(({ old }) => old?.name === name);
    const path = posix.join(dir, name + ext);
    if (own >= 0) place = own + 1;
    else if (added.includes(name) && read(path) !== undefined) {
      sheets.splice(place++, 0, { path, text: '' });
    }
  }
  const source = withResources(part, undefined, sheets);
  return readPart((path) => (path === part.path ? source : read(path)), part.path, part);
}
