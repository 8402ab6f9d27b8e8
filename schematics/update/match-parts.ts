import { posix } from 'node:path';
import type { Files } from '../installed-package';
import { type Folder, locateParts, pairAlike } from './locate-parts';
import { type Part, readPart } from './part';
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

function partsOf(files: Files): Part[] {
  const sources = [...files.keys()].filter((path) => path.endsWith('.ts'));
  return sources.map((source) => readPart((path) => files.get(path), source));
}
