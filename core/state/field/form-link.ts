import type { DatepickerOptions } from '../options/datepicker-options.js';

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

/** A form control, of whichever kind of form, as a picker sees it. */
export interface FormConnection {
  state(): FormState;
  /** Date limits from the form's schema. */
  readonly limits?: Pick<DatepickerOptions, 'minDate' | 'maxDate'>;
  /** The user changed the value, or only its text. */
  edited(value: unknown, changed: boolean): void;
  touched(): void;
}
