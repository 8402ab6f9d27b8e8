import { utcOf } from '../engine/calendar/iso-day.js';
import { DEV_MODE } from '../engine/dev-mode.js';
import { invalid } from '../engine/report.js';
import { printIsoTime, readTimeOnly } from '../engine/time/time-only.js';
import { readIso } from '../engine/value/read-iso.js';
import type { DateReading, ValueAdapter } from '../engine/value/value-adapter.js';

/** What the adapters use of a Temporal value. */
export interface TemporalValue {
  readonly calendarId: string;
  readonly year: number;
  readonly month: number;
  readonly day: number;
  toString(): string;
}

/** What the adapters use of the `Temporal` namespace, native or from a polyfill. */
export interface TemporalApi<Day, Wall, Zoned> {
  readonly PlainDate: { from(text: string): Day };
  readonly PlainDateTime: { from(text: string): Wall };
  readonly ZonedDateTime: { from(text: string): Zoned };
}

/** The app's own type for a global Temporal class. TypeScript 5.9 has one only from a polyfill. */
export type GlobalTemporal<
  Name extends string,
  Otherwise = TemporalValue,
> = typeof globalThis extends {
  Temporal: Record<Name, { from(...args: never[]): infer Value }>;
}
  ? Value
  : Otherwise;

interface Zoned extends TemporalValue {
  readonly epochMilliseconds: number;
  readonly timeZoneId: string;
}

/** Goes by the tag, so that values from any implementation are recognised. */
const kindOf = (value: unknown) =>
  /^\[object Temporal\.(\w+)]$/.exec(Object.prototype.toString.call(value))?.[1];

function read(value: unknown): DateReading | undefined {
  const kind = kindOf(value);
  if (kind === 'ZonedDateTime' || kind === 'Instant') {
    return { instant: (value as Zoned).epochMilliseconds };
  }
  // The text has ISO fields in every calendar.
  return kind?.startsWith('PlainDate') ? readIso(String(value).split('[')[0]) : undefined;
}

const calendarOf = (previous: unknown) =>
  `[u-ca=${(kindOf(previous) && (previous as TemporalValue).calendarId) || 'iso8601'}]`;

/** Adapters for a `Temporal` that is imported from a polyfill instead of being global. */
export function createTemporalAdapters<Day, Wall, Zone>(
  temporal: TemporalApi<Day, Wall, Zone>,
): {
  plainDate: ValueAdapter<Day>;
  plainDateTime: ValueAdapter<Wall>;
  zonedDateTime: ValueAdapter<Zone>;
} {
  return {
    plainDate: {
      read,
      write: ({ day }, previous) => temporal.PlainDate.from(day + calendarOf(previous)),
    },
    plainDateTime: {
      read,
      write({ day, time = 0 }, previous) {
        const wall = new Date(utcOf(day) + time).toISOString().slice(0, -1);
        return temporal.PlainDateTime.from(wall + calendarOf(previous));
      },
    },
    zonedDateTime: {
      read,
      write({ instant, time, timeZone }, previous) {
        const keep = time !== undefined && kindOf(previous) === 'ZonedDateTime';
        const zone = keep
          ? (previous as Zoned).timeZoneId
          : (timeZone ?? new Intl.DateTimeFormat().resolvedOptions().timeZone);
        const text = `${new Date(instant).toISOString()}[${zone}]${calendarOf(previous)}`;
        return temporal.ZonedDateTime.from(text);
      },
    },
  };
}

/** For a time field: an adapter for the `PlainTime` of a `Temporal` that is not global. */
export const createPlainTimeAdapter = <Time>(temporal: {
  readonly PlainTime: { from(text: string): Time };
}): ValueAdapter<Time> => ({
  timeOnly: true,
  read: readPlainTime,
  write: ({ time = 0 }) => temporal.PlainTime.from(printIsoTime(time)),
});

const readPlainTime = (value: unknown) =>
  typeof value === 'string' || kindOf(value) === 'PlainTime'
    ? readTimeOnly(String(value))
    : undefined;

/** `Temporal` is looked up on each write, so a polyfill may be loaded after this module. */
function globalTemporal<Api>(): Api {
  const { Temporal } = globalThis as unknown as { Temporal?: Api };
  if (Temporal) return Temporal;
  throw new ReferenceError(
    invalid(
      'Temporal',
      Temporal,
      DEV_MODE &&
        "There is no global Temporal. Import 'temporal-polyfill/global', or use createTemporalAdapters().",
    ),
  );
}

const overGlobal = <Value>(
  name: keyof ReturnType<typeof createTemporalAdapters>,
): ValueAdapter<Value> => ({
  read,
  write: (date, previous) =>
    createTemporalAdapters<Value, Value, Value>(globalTemporal())[name].write(date, previous),
});

/** `Temporal.PlainDate`, for days. It keeps the calendar of the value it replaces. */
export const temporalAdapter: ValueAdapter<GlobalTemporal<'PlainDate'>> =
  /* @__PURE__ */ overGlobal('plainDate');

/** `Temporal.PlainDateTime`: the wall time in the picker's zone. */
export const plainDateTimeAdapter: ValueAdapter<GlobalTemporal<'PlainDateTime'>> =
  /* @__PURE__ */ overGlobal('plainDateTime');

/** `Temporal.ZonedDateTime`. A date-time keeps the zone of the one it replaces. */
export const zonedTemporalAdapter: ValueAdapter<GlobalTemporal<'ZonedDateTime'>> =
  /* @__PURE__ */ overGlobal('zonedDateTime');

type PlainTime = GlobalTemporal<'PlainTime', { toString(): string }>;

/** For a time field: `Temporal.PlainTime`, with no day and no zone. */
export const plainTimeAdapter: ValueAdapter<PlainTime> = {
  timeOnly: true,
  read: readPlainTime,
  write: (date) => createPlainTimeAdapter<PlainTime>(globalTemporal()).write(date),
};
