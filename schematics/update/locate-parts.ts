import { posix } from 'node:path';
import ts from 'typescript';
import { likeness, pairByLikeness } from '../merge/likeness';
import { moduleOf } from '../source/imports';
import { parseSource } from '../source/syntax';
import { bareSource, isSpec, type Part, type Reader, readPart } from './part';

/** The user's files, as far as one copy is concerned. */
export interface Folder {
  readonly directory: string;
  /** The files in it that no other copy has. */
  readonly paths: readonly string[];
  readonly read: Reader;
}

/** Finds the user's file for each of the templates': by its name, or else by what it holds. */
export function locateParts(folder: Folder, parts: readonly Part[]): Map<Part, Part> {
  const { read } = folder;
  const found = new Map<Part, Part>();
  for (const part of parts) {
    if (read(part.path) !== undefined) found.set(part, readPart(read, part.path, part));
  }

  // Twice, since a file that was moved is found through the imports of one that was renamed.
  for (let round = 0; round < 2 && found.size < parts.length; round++) {
    const taken = [...found.values()].map(({ path }) => path);
    const paths = [...folder.paths, ...[...found.values()].flatMap(neighboursOf)];
    const candidates = [...new Set(paths)]
      .filter((path) => path.endsWith('.ts') && !taken.includes(path) && read(path) !== undefined)
      .map((path) => readPart(read, path));
    const missing = parts.filter((part) => !found.has(part));
    for (const [part, { path }] of pairAlike(missing, candidates)) {
      found.set(part, readPart(read, path, part));
    }
  }
  return found;
}

/** Pairs files that have half their words in common, the most alike first. */
export function pairAlike(from: readonly Part[], to: readonly Part[]): Map<Part, Part> {
  const wordsOf = (part: Part) => bareSource(part).match(/\w+/g) ?? [];
  return pairByLikeness(from, to, (a, b) =>
    isSpec(a.path) === isSpec(b.path) ? likeness(wordsOf(a), wordsOf(b)) : 0,
  );
}

/** The files that a part imports from its own folder or below, and the specs beside them. */
function neighboursOf({ path, source }: Part): string[] {
  return parseSource(source)
    .statements.filter(ts.isImportDeclaration)
    .map(moduleOf)
    .filter((module) => module.startsWith('./'))
    .map((module) => posix.join(posix.dirname(path), module.replace(/\.js$/, '')))
    .flatMap((stem) => [`${stem}.ts`, `${stem}.spec.ts`]);
}
