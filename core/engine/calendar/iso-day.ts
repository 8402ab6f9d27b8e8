/**
 * A Gregorian day as `YYYY-MM-DD`, with no time and no zone. Days compare with `<` and `===`,
 * and serve as keys, attributes and JSON as they are.
 */
export type IsoDay = string;

/** A run of days that includes both of its ends. */
export interface DaySpan {
  /** The first day. */
  readonly start: IsoDay;
  /** The last day. */
  readonly end: IsoDay;
}

/** The earliest supported day. */
export const FIRST_DAY: IsoDay = '0001-01-01';
/** The latest supported day. */
export const LAST_DAY: IsoDay = '9999-12-31';

export const DAY_MS = 86_400_000;

/** The UTC midnight of a day in epoch milliseconds. The language fixes how this form is read. */
export const utcOf = (day: IsoDay): number => +new Date(day);

/** The day on which an epoch time falls in UTC, held within the supported years. */
export function dayAtUtc(time: number): IsoDay {
  const date = new Date(time);
  const year = date.getUTCFullYear();
  // Beyond the range of `Date` there is no year, so the sign says which end to take.
  if (time < 0 && !(year > 0)) return FIRST_DAY;
  return year < 10_000 ? join(year, date.getUTCMonth() + 1, date.getUTCDate()) : LAST_DAY;
}

/** The day with these Gregorian numbers (January is 1), or `null` if there is none. */
export function toIsoDay(year: number, month: number, day: number): IsoDay | null {
  const text = join(year, month, day);
  return isIsoDay(text) ? text : null;
}

/** Whether a value is the ISO text of a day that exists. */
export function isIsoDay(value: unknown): value is IsoDay {
  return (
    typeof value === 'string' && /^\d{4}-\d\d-\d\d$/.test(value) && addDays(value, 0) === value
  );
}

/** Steps by whole days, stopping at `FIRST_DAY` and `LAST_DAY`. */
export const addDays = (day: IsoDay, days: number): IsoDay => dayAtUtc(utcOf(day) + days * DAY_MS);

/** How many days `to` lies after `from`. */
export const daysBetween = (from: IsoDay, to: IsoDay): number => (utcOf(to) - utcOf(from)) / DAY_MS;

/** 0 for Sunday to 6 for Saturday, as `Date.getDay()` counts. */
export const weekdayOf = (day: IsoDay): number => new Date(day).getUTCDay();

/** The day itself, or the end of the span that it lies beyond. */
export const clampDay = (day: IsoDay, { start, end }: DaySpan): IsoDay =>
  day < start ? start : day > end ? end : day;

/** Whether a day is one of a span's. */
export const holds = ({ start, end }: DaySpan, day: IsoDay): boolean => start <= day && day <= end;

/** Whether two spans share a day. */
export const overlaps = (a: DaySpan, b: DaySpan): boolean => a.start <= b.end && b.start <= a.end;

const pad = (value: number, length: number) => String(value).padStart(length, '0');
const join = (year: number, month: number, day: number) =>
  `${pad(year, 4)}-${pad(month, 2)}-${pad(day, 2)}`;
