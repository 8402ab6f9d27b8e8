import type { DatepickerHooks } from 'smk-datepicker';

export interface FormattingPluginOptions {
  /** What the field shows in place of today's date. */
  word?: string;
  now?: () => Date;
}

/** Shows today's date as a word, and reads that word back. Other dates are left to the picker. */
export function formattingPlugin({
  word = 'Today',
  now = () => new Date(),
}: FormattingPluginOptions = {}): DatepickerHooks {
  const today = () => new Date(now().getFullYear(), now().getMonth(), now().getDate());

  return {
    name: 'formattingPlugin',
    formatDisplayValue: (value) => (value instanceof Date && +value === +today() ? word : ''),
    parseInput: (text) => (text.trim().toLowerCase() === word.toLowerCase() ? today() : null),
  };
}
