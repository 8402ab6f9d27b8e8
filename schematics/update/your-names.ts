import { posix } from 'node:path';
import { NameClash, renameSource } from '../copy/rename-source';
import type { Files } from '../installed-package';
import { relativeImport } from '../source/imports';
import type { Part } from './part';

/**
 * Gives the templates' files the names that the user has given to classes, selectors and files, so
 * that a new line uses them too.
 * @param yours The user's part for each of the templates'.
 * @param places Where each of the templates' TypeScript files is, or will be.
 */
export function inYourNames(
  files: Files,
  yours: ReadonlyMap<Part, Part>,
  places: ReadonlyMap<string, string>,
): Files {
  const renames = (key: 'className' | 'selector') =>
    new Map(
      [...yours].flatMap(([{ [key]: from }, { [key]: to }]) =>
        from && to && from !== to && /^[\w$-]+$/.test(to) ? [[from, to] as const] : [],
      ),
    );
  const [classes, selectors] = [renames('className'), renames('selector')];

  const renamed = [...files].map(([path, template]): [string, string] => {
    const text = template.replace(/(?<![\w./-])[\w-]+/g, (word) => selectors.get(word) ?? word);
    if (!path.endsWith('.ts')) return [path, text];
    const folder = posix.dirname(places.get(path) ?? path);
    const imports = [...places].map(
      ([from, to]) =>
        [relativeImport(posix.dirname(path), from), relativeImport(folder, to)] as const,
    );
    try {
      return [path, renameSource(text, classes, new Map(imports))];
    } catch (error) {
      if (!(error instanceof NameClash)) throw error;
      return [path, renameSource(text, new Map(), new Map(imports))];
    }
  });
  return new Map(renamed);
}
