import { strings, type Tree } from '@angular-devkit/schematics';
import { readRecords, RECORDS } from '../copy/record';
import type { CopyRecord } from '../copy/record-format';

/** The records that `name` means, or all, and why some cannot be had. */
export function chooseRecords(tree: Tree, name?: string) {
  const { records: all, problems: unreadable } = readRecords(tree);
  const chosen = all.filter((record) => !name || isCalled(record, name));
  // An unreadable record does not stand in the way of a copy that was asked for by name.
  const problems = name && chosen.length ? [] : unreadable;
  if (!chosen.length && !problems.length) problems.push(missingRecord(all, name));
  return { all, chosen, problems };
}

/** A copy's name and folder, for a message. */
export const titleOf = ({ options, directory }: CopyRecord): string =>
  `${options.name} (${directory})`;

function isCalled({ directory, options }: CopyRecord, name: string): boolean {
  const path = name.replaceAll('\\', '/').replace(/^\.?\/|\/$/g, '');
  const wanted = path.split('/').map(strings.dasherize).join('/');
  const places = [`/${directory}`, `/${directory}/${options.name}`];
  return [path, wanted].some((end) => places.some((place) => place.endsWith(`/${end}`)));
}

function missingRecord(records: CopyRecord[], name?: string): string {
  const known = records.map(titleOf).join(', ');
  return (
    `${RECORDS}/ has no record of ${name ? `"${name}"` : 'a generated component'}${known && `, only of: ${known}`}. ` +
    'If you moved a copy, correct "directory" in its record. If the record was lost, restore it from version control.'
  );
}
