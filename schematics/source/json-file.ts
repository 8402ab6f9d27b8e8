import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { type JSONPath, modify, type ParseError, parse, printParseErrorCode } from 'jsonc-parser';
import { editFile, readText } from './text-file';

/** Reads a JSON object that may have comments and trailing commas. The shape is not checked. */
export function readJson<T extends object>(tree: Tree, path: string): T {
  const text = readText(tree, path);
  const errors: ParseError[] = [];
  const value = parse(text, errors, { allowTrailingComma: true });
  if (errors.length) {
    const line = text.slice(0, errors[0].offset).split('\n').length;
    const cause = printParseErrorCode(errors[0].error);
    throw new SchematicsException(`${path} is not valid JSON: ${cause} on line ${line}.`);
  }
  if (typeof value !== 'object' || !value) {
    throw new SchematicsException(`${path} does not hold a JSON object.`);
  }
  return value;
}

/** Sets one value, keeping the file's layout. A new key goes in its alphabetical place. */
export function setJsonValue(tree: Tree, path: string, keys: JSONPath, value: unknown): void {
  const text = readText(tree, path);
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? '  ';
  const key = String(keys.at(-1));
  const edits = modify(text, keys, value, {
    formattingOptions: { insertSpaces: indent[0] === ' ', tabSize: indent.length },
    getInsertionIndex: (names) => names.filter((other) => other < key).length,
  }).map(({ offset, length, content }) => ({ start: offset, end: offset + length, text: content }));
  editFile(tree, path, edits);
}
