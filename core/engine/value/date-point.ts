import {
  DAY_MS,
  type DaySpan,
  FIRST_DAY,
  isIsoDay,
  type IsoDay,
  LAST_DAY,
  utcOf,
} from '../calendar/iso-day.js';
import { instantAt, offsetAt, wallTimeAt } from '../calendar/zone.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, show } from '../report.js';
import { dateAdapter } from './date-adapter.js';
import { readIso } from './read-iso.js';

/** A date as an app may give it: its own type, a native `Date` or an ISO string. */
export type DateInput<D = Date> = D | Date | string;

/** One date of a value, as the picker holds it. */
export interface DatePoint {
  readonly day: IsoDay;
  /** Milliseconds since the clock showed 00:00, if the date has a time. */
  readonly time?: number;
  /** Epoch milliseconds, if the date named an instant. It tells apart a repeated hour's times. */
  readonly instant?: number;
  /** What the app bound, if this came from there. */
  readonly source?: unknown;
  /** Set on the end that an open range lacks. Its day is then the first or the last of all. */
  readonly isOpen?: boolean;
}

/** Reads one date in the context's zone. Gives `undefined` for anything else. */
export function readDate(source: unknown, context: DateContext): DatePoint | undefined {
  const reading = context.adapter.read(source) ?? readIso(source) ?? dateAdapter.read(source);
  if (!reading) return undefined;
  if ('day' in reading) return isIsoDay(reading.day) ? { ...reading, source } : undefined;

  const { instant } = reading;
  const { timeZone } = context;
  const wall = Math.abs(instant) < 8e15 ? instant + offsetAt(instant, timeZone) : NaN;
  if (!(wall >= utcOf(FIRST_DAY) && wall < utcOf(LAST_DAY) + DAY_MS)) return undefined;
  const { day, time } = wallTimeAt(instant, timeZone);
  // Where a day begins at 01:00, that is its start, and not a time to carry to other days.
  return { day, instant, source, time: time && instant !== instantAt(day, 0, timeZone) ? time : 0 };
}

/** Reads a date that an option or a command was given. Blank is `undefined`; bad is reported. */
export function readOption(name: string, value: unknown, context: DateContext) {
  if (isBlank(value)) return undefined;
  const point = readDate(value, context);
  if (!point) {
    context.report(
      invalid(
        name,
        value,
        DEV_MODE && `${name} needs a date or an ISO string in the years 1 to 9999: ${show(value)}`,
      ),
    );
  }
  return point;
}

/** The instant of a date; for one with no time, the start of its day. */
export const instantOf = ({ day, time, instant }: DatePoint, timeZone?: string): number =>
  instant ?? instantAt(day, time, timeZone);

/** A day as a native `Date` whose local fields name it, whatever the picker's zone is. */
export const localDate = (day: IsoDay, time?: number): Date => new Date(instantAt(day, time));

/** Whether a value stands for no date. */
export const isBlank = (value: unknown): boolean => value == null || value === '';

/** Whether a value has the shape of a range, whatever its ends are. */
export const isRangeObject = (value: unknown): value is { start: unknown; end: unknown } =>
  typeof value === 'object' && !!value && 'start' in value && 'end' in value;

export const daysOf = (points: readonly DatePoint[]): IsoDay[] => points.map(({ day }) => day);

export const pointsOf = (days: readonly IsoDay[]): DatePoint[] => days.map((day) => ({ day }));

/** From the first day of some dates to the last, or `null` if there are none. */
export const spanOfPoints = (points: readonly DatePoint[] | null | undefined): DaySpan | null =>
  points?.length ? { start: points[0].day, end: points.at(-1)!.day } : null;
