import type { DateLimits } from '../../engine/time/time-rules.js';
import type { FieldMachine } from './field-machine.js';

/** What a form says about its control. */
export interface FormState {
  readonly disabled?: boolean;
  readonly readonly?: boolean;
  readonly required?: boolean;
  readonly touched?: boolean;
  /** Whether one of the form's own validators fails. */
  readonly invalid?: boolean;
  /** That validator's message, if it has one. */
  readonly message?: string;
}

/** A form control, of whichever kind of form, as a field sees it. */
export interface FormLink {
  /** Whether the form also emits and writes a value that has not changed. Signals never do. */
  readonly repeatsValues?: boolean;
  /** The fields of a range's start and end, if each is bound by itself. */
  readonly ends?: readonly FieldMachine[];
  /** Whether a disabled control leaves the popup enabled. Tracked, like a signal. */
  picksWhileDisabled?(): boolean;
  /** Tracked, like a signal. */
  state(): FormState;
  /** The value, if it is bound as an input is, and not written. Tracked, like a signal. */
  boundValue?(): unknown;
  /** The date limits of the form's schema. Tracked, like a signal. */
  limits?(): DateLimits;
  /** The user edited the field. `emit` says whether the form should emit the value. */
  edited(value: unknown, emit: boolean): void;
  /** Takes a value ahead of `edited`, without an event. */
  preview?(value: unknown): void;
  /** Takes the field's present problem, without an event. */
  recheck?(): void;
  /** The user left the field. */
  touched(): void;
  /** Looks for changes that the form made without an event. */
  refresh?(): void;
}
