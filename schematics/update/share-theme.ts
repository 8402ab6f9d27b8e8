import { posix } from 'node:path';
import type { FileChange } from './merge-part';
import { type Part, readPart } from './part';
import { withBorrowedTheme } from './write-resources';

/**
 * The changes, with the theme listed by a part that newly borrows it. The user may have no such
 * file, having inlined or deleted the styles, and the part then goes without.
 */
export function shareTheme(changes: FileChange[], latest: Part, path: string): FileChange[] {
  const name = posix.parse(latest.theme?.text ?? '').name;
  const theme = changes.find((it) => it.text && posix.parse(it.path).name === name);
  if (!theme) return changes;

  const textOf = (file: string) => changes.find((it) => it.path === file)?.text;
  return changes.map((change) => {
    if (change.path !== path || change.text === undefined) return change;
    const part = readPart(textOf, path, latest);
    return part.theme ? change : { ...change, text: withBorrowedTheme(part, theme.path) };
  });
}
