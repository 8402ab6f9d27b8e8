import type { DatepickerHooks } from 'smk-datepicker';

export interface ExamplePluginOptions {
  /** The weekdays to refuse, from 0 for Sunday to 6 for Saturday. */
  closedOn?: readonly number[];
  message?: string;
}

/** Refuses the weekdays on which you are closed. The message reaches tooltip, field and form. */
export function examplePlugin({
  closedOn = [0, 6],
  message = 'We are closed on that day.',
}: ExamplePluginOptions = {}): DatepickerHooks {
  return {
    name: 'examplePlugin',
    validateDate: (date) => !closedOn.includes(date.getDay()),
    getValidationError: () => message,
  };
}
