import { diff3MergeRegions } from 'node-diff3';

/** A file as it was generated, as the user has it, and as it would be generated now. */
export interface Versions {
  readonly original: string;
  readonly yours: string;
  readonly latest: string;
}

/** A merged file. */
export interface Merged {
  readonly text: string;
  /** How many lines stand between conflict markers. */
  readonly conflictingLines: number;
}

/**
 * The CLI runs Prettier over every file that a schematic wrote, and Prettier would reflow markers
 * in HTML or CSS as ordinary text. This end of the last marker is a syntax error in both, so the
 * file is left alone, and markers cannot end up in a page.
 */
const END_MARKER = '>>>>>>> new template (</conflict>';

/** Whether a file holds the markers of a conflict, ours or git's. */
export function hasConflictMarkers(text: string): boolean {
  return /^[ \t]*(<{7}|>{7})( |\r?$)/m.test(text);
}

/** Merges line by line. Where both sides changed the same lines, both are kept, between markers. */
export function mergeLines(
  { original, yours, latest }: Versions,
  isSame: (a: string, b: string) => boolean = (a, b) => a === b,
): Merged {
  const same = (a: string[], b: string[]) =>
    isSame(a.join('\n'), b.join('\n')) && !a.length === !b.length;
  let conflictingLines = 0;
  const lines = diff3MergeRegions(
    yours.split('\n'),
    original.split('\n'),
    latest.split('\n'),
  ).flatMap((region) => {
    if (region.stable) return region.bufferContent;
    const { aContent: mine, oContent: before, bContent: theirs } = region;
    if (same(mine, before)) return theirs;
    if (same(theirs, before) || same(mine, theirs)) return mine;
    conflictingLines += mine.length + theirs.length;
    return ['<<<<<<< your copy', ...mine, '=======', ...theirs, END_MARKER];
  });
  return { text: lines.join('\n'), conflictingLines };
}
