import type { IsoDay } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { type DatepickerMode, hasEnds } from '../modes/mode.js';
import { type DateInput, type DatePoint, instantOf, isBlank, readDate } from './date-point.js';

/** The value of every mode but `single` and `multiple`. It includes both ends. */
export interface DateRange<D = Date> {
  start: D;
  end: D;
}

/** What a picker gives in a mode. */
export type PickerValue<M extends DatepickerMode = 'single', D = Date> =
  (M extends 'single' ? D : M extends 'multiple' ? D[] : DateRange<D>) | null;

/** What a picker accepts in a mode. */
export type PickerInput<M extends DatepickerMode = 'single', D = Date> =
  | (M extends 'single'
      ? DateInput<D>
      : M extends 'multiple'
        ? readonly DateInput<D>[]
        : DateRange<DateInput<D> | null>)
  | ''
  | null
  | undefined;

/**
 * Reads a value as the list that a picker holds: one date, a start and an end, several dates in
 * order, or none. Gives `undefined` if it does not have the mode's shape or holds a bad date.
 */
export function readValue(
  value: unknown,
  mode: DatepickerMode,
  context: DateContext,
): DatePoint[] | undefined {
  if (isBlank(value)) return [];
  let dates: unknown = mode === 'single' ? [value] : value;
  if (hasEnds(mode)) {
    if (!isRangeObject(value)) return undefined;
    dates = [value.start, value.end];
    if (isBlank(value.start) && isBlank(value.end)) return [];
  }
  if (!Array.isArray(dates)) return undefined;
  const points = Array.from(dates, (date) => readDate(date, context));
  if (!points.every((point) => !!point)) return undefined;
  return mode === 'multiple' ? inOrder(points) : points;
}

/** The two places of a range of which only one end is set, or `null` for any other value. */
export function readHalfRange(value: unknown, mode: DatepickerMode, context: DateContext) {
  if (!hasEnds(mode) || !isRangeObject(value) || isBlank(value.start) === isBlank(value.end)) {
    return null;
  }
  const ends = [value.start, value.end].map((end) => readDate(end, context));
  return ends.some(Boolean) ? ends : null;
}

/** Builds the value that holds some dates, each written by `write`. */
export function shapeValue<D>(
  points: readonly DatePoint[],
  mode: DatepickerMode,
  write: (point: DatePoint, index: number) => D,
): PickerValue<DatepickerMode, D> {
  const dates = points.map(write);
  if (!dates.length) return null;
  return hasEnds(mode) ? { start: dates[0], end: dates[1] } : mode === 'single' ? dates[0] : dates;
}

/** Writes one date in the app's type. */
export function writeDate(point: DatePoint, context: DateContext, previous?: DatePoint): unknown {
  const { adapter, timeZone } = context;
  return adapter.write(
    { day: point.day, time: point.time, instant: instantOf(point, timeZone), timeZone },
    point.source ?? previous?.source,
  );
}

/** Sorts dates and drops repeated days. */
export const inOrder = (points: readonly DatePoint[]): DatePoint[] =>
  [...new Map(points.map((point) => [point.day, point])).values()].sort((a, b) =>
    a.day < b.day ? -1 : 1,
  );

export const daysOf = (points: readonly DatePoint[]): IsoDay[] => points.map(({ day }) => day);

export const pointsOf = (days: readonly IsoDay[]): DatePoint[] => days.map((day) => ({ day }));

export const isRangeObject = (value: unknown): value is DateRange<unknown> =>
  typeof value === 'object' && !!value && 'start' in value && 'end' in value;
