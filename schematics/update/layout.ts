import { diffIndices } from 'node-diff3';
import type { Versions } from './merge-lines';

/**
 * Whether two pieces of code differ only in line breaks, indentation, trailing commas and the kind
 * of quotes. A space within a line still counts: `.a .b` is not `.a.b`.
 */
export function sameButForLayout(a: string, b: string): boolean {
  const [left, right] = [characters(a), characters(b)];
  return (
    left.length === right.length &&
    left.every(([, gap, character], index) => {
      const [, otherGap, otherCharacter] = right[index];
      return character === otherCharacter && (gap === otherGap || (gap + otherGap).includes('\n'));
    })
  );
}

/** Each visible character, with the white space before it. */
function characters(code: string) {
  const plain = `\n${code}`
    .replaceAll('"', "'")
    .replace(/,(?=\s*([)\]}]|$))/g, '')
    .trimEnd();
  return [...plain.matchAll(/(\s*)(\S)/g)];
}

/**
 * Gives the templates' lines the indentation and quotes that the same lines have in the user's
 * file. This stands in for a formatter that cannot be run here, such as an editor's.
 */
export function inYourLayout({ original, yours, latest }: Versions): Versions {
  const plain = (lines: string[]) => lines.map((line) => line.trim().replaceAll('"', "'"));
  const [before, mine, after] = [original, yours, latest].map((text) => text.split('\n'));
  const restyled = counterparts(plain(before), plain(mine)).map((at, i) => mine[at] ?? before[i]);
  return {
    original: restyled.join('\n'),
    yours,
    latest: counterparts(after, before)
      .map((at, i) => restyled[at] ?? after[i])
      .join('\n'),
  };
}

/** For each line of `from`, the index of the same line in `to`, or -1. */
function counterparts(from: string[], to: string[]): number[] {
  const changes = diffIndices(from, to);
  return from.map((_, index) => {
    const last = changes.findLast(({ buffer1: [start] }) => start <= index);
    if (!last) return index;
    const past = index - last.buffer1[0] - last.buffer1[1];
    return past < 0 ? -1 : last.buffer2[0] + last.buffer2[1] + past;
  });
}
