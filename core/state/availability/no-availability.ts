import type { Availability } from './availability.js';

/** Stands in where a picker has no `withAvailability()`: every day is known, and none is taken. */
export const NO_AVAILABILITY: Availability = {
  loader: () => undefined,
  test: () => undefined,
  knows: () => true,
  statusOf: () => undefined,
  load: () => undefined,
  abort: () => undefined,
};
