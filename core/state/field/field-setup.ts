import type { DateProblem } from '../../engine/rules/problem.js';
import type { Clock } from '../options/clock.js';
import type { Options } from '../options/options.js';
import type { FormLink } from './form-link.js';
import type { ValueEditor } from './value-editor.js';

/** The options that a field reads. */
export type FieldOptions = Pick<
  Options,
  | 'activeMode'
  | 'context'
  | 'report'
  | 'disabled'
  | 'readonly'
  | 'required'
  | 'errorMessage'
  | 'keepInvalid'
>;

/** A range, as the field of one of its ends sees it. */
export interface WholeRange {
  /** What is wrong with the range, and counts for this end. Tracked, like a signal. */
  problem(): DateProblem | null;
  /** This end's value or text has changed, and its form has not validated yet. */
  endChanged(): void;
  /** The user has finished this end's text. */
  endFinished(): void;
}

/** What a field machine is built from. */
export interface FieldSetup {
  readonly options: FieldOptions;
  readonly clock: Clock;
  readonly editor: ValueEditor;
  /** Set if the field holds only one end of a range. */
  readonly range?: WholeRange;
  /** The value that the app binds while there is no form. Tracked, like a signal. */
  boundValue(): unknown;
  /** A link that comes before any form's. Tracked, like a signal. */
  firstLink?(): FormLink | undefined;
  /** The user or a command changed the value. */
  changed(value: unknown): void;
  /** The form was reset, or its control swapped. */
  wasReset?(): void;
}
