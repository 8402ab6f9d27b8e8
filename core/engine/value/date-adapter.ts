import type { ValueAdapter } from './value-adapter.js';

/** The default: a native `Date`, at the start of the day in the picker's zone. */
export const dateAdapter: ValueAdapter<Date> = {
  read: (value) => (value instanceof Date && !isNaN(+value) ? { instant: +value } : undefined),
  write: ({ instant }) => new Date(instant),
};
