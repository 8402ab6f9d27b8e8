import type { Formatter } from './formatter';
import { type Merged, mergeLines, type Versions } from './merge-lines';
import { inYourLayout, sameButForLayout } from './layout';

/** Prettier keeps an object on several lines once it has been; this makes it forget. */
const COLLAPSE = { objectWrap: 'collapse' } as const;

/** Whether two versions of a file differ in more than formatting. */
export async function differs(
  format: Formatter,
  path: string,
  a: string,
  b: string,
): Promise<boolean> {
  const isSame = samenessFor(path);
  return !isSame(a, b) && !isSame(await format(path, a, COLLAPSE), await format(path, b, COLLAPSE));
}

/** Merges the templates' changes into the user's file, without taking formatting for an edit. */
export async function mergeFile(
  format: Formatter,
  path: string,
  versions: Versions,
): Promise<Merged> {
  const { original, yours, latest } = versions;
  if (!(await differs(format, path, original, latest))) return { text: yours, conflictingLines: 0 };
  if (!(await differs(format, path, original, yours))) {
    return { text: await format(path, latest), conflictingLines: 0 };
  }

  // In order of how little they disturb the user's own layout.
  const formatted = await formatAll(format, path, versions);
  const attempts = [
    { ...formatted, yours },
    versions,
    ...(isIndented(path) ? [] : [inYourLayout(versions)]),
    formatted,
    await formatAll(format, path, versions, COLLAPSE),
  ];
  return attempts
    .map((attempt) => mergeLines(attempt, samenessFor(path)))
    .reduce((best, next) => (next.conflictingLines < best.conflictingLines ? next : best));
}

/** The three versions in the workspace's formatting. */
async function formatAll(
  format: Formatter,
  path: string,
  { original, yours, latest }: Versions,
  overrides?: Parameters<Formatter>[2],
): Promise<Versions> {
  return {
    original: await format(path, original, overrides),
    yours: await format(path, yours, overrides),
    latest: await format(path, latest, overrides),
  };
}

/** In Sass's indented syntax, layout is meaning. */
function isIndented(path: string): boolean {
  return path.endsWith('.sass');
}

function samenessFor(path: string): (a: string, b: string) => boolean {
  return isIndented(path) ? (a, b) => a === b : sameButForLayout;
}
