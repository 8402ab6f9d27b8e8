/** What to look for, and what to put in its place. */
export type Edit = readonly [from: string | RegExp, to: string];

/** Edits some texts wherever each edit applies, and throws for one that applies nowhere. */
export function edited(texts: readonly string[], edits: readonly Edit[]): readonly string[] {
  return edits.reduce((before, [from, to]) => {
    const after = before.map((text) => text.replace(from, to));
    if (after.every((text, index) => text === before[index])) throw new Error(`No ${from}`);
    return after;
  }, texts);
}
