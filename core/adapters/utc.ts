import { DAY_MS, utcOf } from '../engine/calendar/iso-day.js';
import { readIso } from '../engine/value/read-iso.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

/** A native `Date` whose UTC fields are the day and the wall time, whatever the picker's zone. */
export const utcDateAdapter: ValueAdapter<Date> = {
  read(value) {
    if (!(value instanceof Date) || isNaN(+value)) return undefined;
    return readIso(value.toISOString().slice(0, +value % DAY_MS ? -1 : 10));
  },
  write: ({ day, time = 0 }) => new Date(utcOf(day) + time),
};
