import type { DateContext } from '../date-context.js';
import type { AnyDatepickerMode, Mode, Points, ValueShape } from '../modes/mode.js';
import { type DateInput, type DatePoint, instantOf, isBlank, readDate } from './date-point.js';
import { datesIn, openRangeOf } from './open-range.js';

/** The value of every mode but `single` and `multiple`. It includes both ends. */
export interface DateRange<D = Date> {
  start: D;
  end: D;
}

/** A range under `openRange`, whose value is `O`. At most one of its ends is `null`. */
export type OpenDateRange<D = Date, O = true> = O extends 'end'
  ? { start: D; end: D | null }
  : O extends 'start'
    ? { start: D | null; end: D }
    : DateRange<D | null>;

/** Only the modes whose ends are picked apart can lack one. */
type RangeOf<M, D, O> = O extends false
  ? DateRange<D>
  : M extends `${string}range`
    ? OpenDateRange<D, O>
    : DateRange<D>;

/** A picker whose date type is unknown may be any picker, and so one with open ranges too. */
export type OpenByDefault<D> = unknown extends D ? unknown : false;

/** What a picker gives in a mode. `O` is its `openRange`. */
export type PickerValue<M extends AnyDatepickerMode = 'single', D = Date, O = false> =
  (M extends 'single' ? D : M extends 'multiple' ? D[] : RangeOf<M, D, O>) | null;

/** What a picker accepts in a mode. */
export type PickerInput<M extends AnyDatepickerMode = 'single', D = Date> =
  | (M extends 'single'
      ? DateInput<D>
      : M extends 'multiple'
        ? readonly DateInput<D>[]
        : DateRange<DateInput<D> | null>)
  | ''
  | null
  | undefined;

/** Reads an app's value. Gives `undefined` if it does not have the mode's shape or holds a bad date. */
export function readValue(
  value: unknown,
  mode: ValueShape,
  context: DateContext,
): Points | undefined {
  const dates = isBlank(value) ? [] : mode.unpack(value);
  const points = dates && Array.from(dates, (date) => readDate(date, context));
  if (!points?.every((point) => !!point)) {
    return dates?.some(isBlank) ? openRangeOf(points!, mode, context) : undefined;
  }
  return points.length ? mode.arrange(points) : points;
}

/** The start and the end of a range of which only one is set, or `null` for any other value. */
export function readHalfRange(value: unknown, mode: Mode, context: DateContext) {
  const dates = mode.hasEnds ? mode.unpack(value) : undefined;
  const ends = dates?.some(isBlank) ? dates.map((end) => readDate(end, context)) : [];
  return ends.some(Boolean) ? ends : null;
}

/** Writes dates as the app's value, in the style of the dates that they replace. */
export function writeValue(
  points: Points,
  mode: Mode,
  context: DateContext,
  previous: Points = [],
) {
  const replaced = datesIn(previous);
  const write = (point: DatePoint, index: number) =>
    writeDate(point, context, replaced[index] ?? replaced[0]);
  return points.length ? mode.pack(points.map(write)) : null;
}

/** Writes one date in the app's type. The end that an open range lacks is `null`. */
export function writeDate(point: DatePoint, context: DateContext, previous?: DatePoint): unknown {
  const { adapter, timeZone } = context;
  if (point.isOpen) return null;
  return adapter.write(
    { day: point.day, time: point.time, instant: instantOf(point, timeZone), timeZone },
    point.source ?? previous?.source,
  );
}

/** Text that is equal for equal values, whatever their type. */
export const keyOf = (points: Points, { timeZone }: DateContext): string =>
  points
    .map((point) => (point.time ? instantOf(point, timeZone) : point.isOpen || point.day))
    .join();
