import type { Points } from '../../engine/modes/mode.js';
import type { Refusal } from '../../engine/rules/refusal.js';

/** One end of a range that has two fields. A field with no part holds the whole value. */
export type FieldPart = 'start' | 'end';

/** Both ends, in their order. */
export const PARTS = ['start', 'end'] as const;

/** What was made of a field's text. `complete` says that more typing would not normally change it. */
export type TextReading =
  | {
      readonly ok: true;
      readonly points: Points;
      readonly complete: boolean;
      /** The end that the text leaves open. */
      readonly open?: FieldPart;
    }
  | { readonly ok: false; readonly reason: string; readonly code: Refusal['code'] };

/** What differs between a date picker's field and a time field. None of it holds any state. */
export interface ValueEditor {
  /** The format that a field expects. */
  hint(part?: FieldPart): string;
  print(points: Points, part?: FieldPart): string;
  /** Parses the text of the one field, or of both. `base` is the value from before the typing. */
  parse(texts: readonly string[], base: Points): TextReading;
  /** Checks dates that the user typed. */
  checkTyped(points: Points): Refusal | null;
  /** Checks the value that the field holds. */
  checkValue(points: Points): Refusal | null;
  /** Runs typed dates through the hooks and the rules, and calls `commit` if they pass. */
  submit(points: Points, commit: (points: Points) => void): Refusal | null;
  /** Whether the value stays while the text is not a value. If not, it becomes `null`. */
  keepsValue?(editing: boolean): boolean;
  /** The value as a plain form submits it. */
  isoText(points: Points): string;
}

/** The place of a part's text among the texts of a field. */
export const indexOfPart = (part?: FieldPart): number => (part === 'end' ? 1 : 0);
