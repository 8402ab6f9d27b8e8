import { utcOf } from '../engine/calendar/iso-day.js';
import { printIsoTime, readTimeOnly } from '../engine/time/time-only.js';
import { nextOffset, printOffset } from '../engine/value/offset.js';
import { readIso } from '../engine/value/read-iso.js';
import type { ValueAdapter } from '../engine/value/value-adapter.js';

const STYLE = /^.{10}([T ])\d\d:\d\d(:\d\d)?(\.\d+)?(Z|([+-])(\d\d):?(\d\d)?)?$/;

/**
 * ISO 8601 text: `2026-03-04` for a day, `2026-03-04T14:30:00+01:00` with a time. A date-time keeps
 * the form of the one it replaces: `Z`, its own offset, or no offset at all.
 */
export const isoAdapter: ValueAdapter<string> = {
  read: readIso,
  write(date, previous) {
    if (date.time === undefined) return date.day;
    const before = readIso(previous);
    const style = before && STYLE.exec(previous as string);
    const [, separator = 'T', seconds, fraction, zone, sign, hours = 0, minutes = 0] = style ?? [];

    const print = (wall: number) => {
      const length = fraction || wall % 1000 ? 23 : seconds || !style || wall % 60_000 ? 19 : 16;
      return new Date(wall).toISOString().slice(0, length).replace('T', separator);
    };
    if (style && !zone) return print(utcOf(date.day) + date.time);
    if (zone === 'Z') return `${print(date.instant)}Z`;
    const given = (+hours * 60 + +minutes) * (sign === '-' ? -1 : 1);
    const offset = nextOffset(
      date,
      before && 'instant' in before ? { ...before, offset: given } : undefined,
    );
    return print(date.instant + offset * 60_000) + printOffset(offset);
  },
};

/**
 * For a time field: ISO 8601 text such as `14:30`, with no day and no zone. It has seconds if the
 * time has any, or if the text that it replaces had them.
 */
export const isoTimeAdapter: ValueAdapter<string> = {
  timeOnly: true,
  read: (value) => (typeof value === 'string' ? readTimeOnly(value) : undefined),
  write({ time = 0 }, previous) {
    const hadSeconds = typeof previous === 'string' && /^\d\d:\d\d:/.test(previous);
    return printIsoTime(time).padEnd(hadSeconds ? 'hh:mm:ss'.length : 0, ':00');
  },
};
