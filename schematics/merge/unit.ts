/**
 * The smallest piece that is merged: a declaration, an attribute, a statement, a bracket. Layout is
 * kept beside the content, so that it is never taken for an edit.
 */
export interface Unit {
  /** The white space before it. */
  readonly gap: string;
  readonly text: string;
  /** The content, the same however a formatter writes it. */
  readonly key: string;
  /** What it declares, of which its block should have only one. */
  readonly name?: string;
  /** The brackets and tags that it opens (`+div`) and closes (`-div`). */
  readonly marks?: readonly string[];
  /** The comma or semicolon that it lacks, and needs unless it is the last in its block. */
  readonly lacks?: string;
  readonly isComment?: boolean;
}

/** Cuts a text into units. The last is `endOf(gap)`. */
export type Lexer = (text: string) => Unit[];

/** The unit that holds a file's last white space. */
export const endOf = (gap: string): Unit => ({ gap, text: '', key: '\0' });

/** A comment, which may be wrapped anew, and loses its backticks when its text is inlined. */
export const commentOf = (gap: string, text: string): Unit => ({
  gap,
  text,
  key: text.replace(/\s+(\*(?!\/)\s*)*/g, ' ').replace(/[`'"]/g, ''),
  isComment: true,
});

/** The text that some units were cut from. */
export const textOf = (units: readonly Unit[]): string =>
  units.map(({ gap, text }) => gap + text).join('');

/** Whether two runs of units differ only in layout. */
export const isSame = (a: readonly Unit[], b: readonly Unit[]): boolean =>
  a.length === b.length && a.every(({ key }, index) => key === b[index].key);

/** The marks that are left when those that pair up are taken out. A whole file has none. */
export function looseMarks(units: readonly Pick<Unit, 'marks'>[]): string[] {
  const loose: string[] = [];
  for (const mark of units.flatMap(({ marks = [] }) => marks)) {
    if (mark[0] === '-' && loose.at(-1) === `+${mark.slice(1)}`) loose.pop();
    else loose.push(mark);
  }
  return loose;
}

/** For each unit, the index of the one that opened its block, or -1. A closer is in its block. */
export function parentsOf(units: readonly Unit[]): number[] {
  const open: number[] = [];
  return units.map(({ marks = [] }, index) => {
    const parent = open.at(-1) ?? -1;
    for (const mark of marks) {
      if (mark[0] === '+') open.push(index);
      else open.pop();
    }
    return parent;
  });
}
