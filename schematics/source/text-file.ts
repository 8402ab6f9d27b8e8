import { SchematicsException, type Tree } from '@angular-devkit/schematics';

const BOM = '\uFEFF';

/** Replaces the text from `start` to `end`; inserts if there is no `end`. */
export interface Edit {
  readonly start: number;
  readonly end?: number;
  readonly text: string;
}

/** A file's text without its byte-order mark. Other encodings are refused, not guessed. */
export function readText(tree: Tree, path: string): string {
  const bytes = tree.read(path);
  if (!bytes) throw new SchematicsException(`${path} does not exist.`);
  try {
    if (!bytes.includes(0)) return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
  } catch {
    // Reported below, together with UTF-16.
  }
  throw new SchematicsException(`${path} is not UTF-8 text. Save it as UTF-8 and try again.`);
}

/** Overwrites a file, keeping its byte-order mark. */
export function writeText(tree: Tree, path: string, text: string): void {
  const before = tree.read(path)?.toString() ?? '';
  const after = (before.startsWith(BOM) ? BOM : '') + text;
  if (after !== before) tree.overwrite(path, after);
}

/** Gives `text` the line endings that `model` has. */
export function withLineEndingsOf(model: string, text: string): string {
  return text.replace(/\r?\n/g, /\r?\n/.exec(model)?.[0] ?? '\n');
}

/** Applies edits that do not overlap. Insertions at one position stay in the order given. */
export function applyEdits(text: string, edits: readonly Edit[]): string {
  let result = '';
  let position = 0;
  for (const edit of edits.toSorted((a, b) => a.start - b.start)) {
    result += text.slice(position, edit.start) + withLineEndingsOf(text, edit.text);
    position = edit.end ?? edit.start;
  }
  return result + text.slice(position);
}

/** Applies edits to a file in the workspace. */
export function editFile(tree: Tree, path: string, edits: readonly Edit[]): void {
  writeText(tree, path, applyEdits(readText(tree, path), edits));
}

/** The lines that a part of a text stands on, with their end, if nothing else stands on them. */
export function wholeLines(text: string, start: number, end: number) {
  const lineStart = text.lastIndexOf('\n', start - 1) + 1;
  const [rest] = /^[ \t]*\r?\n/.exec(text.slice(end)) ?? [];
  const isAlone = rest !== undefined && !text.slice(lineStart, start).trim();
  return isAlone ? { start: lineStart, end: end + rest.length } : undefined;
}
