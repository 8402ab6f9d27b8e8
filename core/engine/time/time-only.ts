import { DAY_MS, type IsoDay } from '../calendar/iso-day.js';
import type { DateReading } from '../value/value-adapter.js';

/** The day that stands in where a time has none. No zone changed its clocks on it. */
export const NO_DAY: IsoDay = '2001-01-10';

const ISO_TIME = /^(\d\d):([0-5]\d)(?::([0-5]\d)(?:\.(\d+))?)?$/;

/** Reads ISO 8601 text such as `14:30` or `14:30:15.250` as milliseconds. `24:00` is a whole day. */
export function readIsoTime(text: string): number | undefined {
  const [, hours, minutes, seconds = 0, fraction = ''] = ISO_TIME.exec(text) ?? [];
  const time =
    ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0').slice(0, 3);
  return time <= DAY_MS ? time : undefined;
}

/** Prints milliseconds since 00:00 as `14:30`, with seconds and their fraction only if it has any. */
export const printIsoTime = (time: number): string =>
  new Date(time).toISOString().replace(/^.*T|(:00)?\.000Z|Z/g, '');

/** What an adapter finds in the ISO text of a time with no day. */
export function readTimeOnly(text: string): DateReading | undefined {
  const time = readIsoTime(text);
  return time === undefined || time === DAY_MS ? undefined : { day: NO_DAY, time };
}
