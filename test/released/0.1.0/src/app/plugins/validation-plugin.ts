import type { DatepickerHooks } from 'smk-datepicker';

export interface ValidationPluginOptions {
  /** The weekdays to refuse, from 0 for Sunday to 6 for Saturday. */
  closedOn?: readonly number[];
  message?: string;
}

/** Refuses the weekdays on which you are closed. The message reaches tooltip, field and form. */
export function validationPlugin({
  closedOn = [0, 6],
  message = 'We are closed on that day.',
}: ValidationPluginOptions = {}): DatepickerHooks {
  return {
    name: 'validationPlugin',
    validateDate: (date) => !closedOn.includes(date.getDay()),
    getValidationError: () => message,
  };
}
