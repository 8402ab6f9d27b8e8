import type { IsoDay } from '../calendar/iso-day.js';
import type { Period } from '../calendar/period.js';
import type { Refusal } from '../rules/refusal.js';
import type { Checks, Rules } from '../rules/rules.js';
import type { OpenEnd } from '../text/open-range.js';
import type { DatePoint } from '../value/date-point.js';
import type { DateRange } from '../value/value.js';

/** What a picker selects, as hooks and the controller report it. */
export type DatepickerMode =
  'single' | 'range' | 'multiple' | 'week' | 'month' | 'quarter' | 'year' | 'month-range';

/** What `mode` takes. The ranges of weeks, quarters and years are reported as `range`. */
export type AnyDatepickerMode = DatepickerMode | 'week-range' | 'quarter-range' | 'year-range';

/** The dates of a value: none, one, a start and an end, or a list in order. */
export type Points = readonly DatePoint[];

/** What is selected at the moment of a pick. */
export interface Selected {
  readonly points: Points;
  /** The days of `points`, for quick lookups. */
  readonly days: ReadonlySet<IsoDay>;
  /** The first pick of an unfinished range. */
  readonly anchor: IsoDay | null;
  /** The end that the user has left open before picking the other. */
  readonly openEnd?: OpenEnd;
}

/** What is needed to read an app's value. */
export type ValueShape = Pick<Mode, 'isRange' | 'unpack' | 'arrange'>;

/** Everything that differs between modes. There are three kinds: single, multiple and span. */
export interface Mode {
  readonly name: AnyDatepickerMode;
  /** The name that apps are told. Their code may rely on knowing every such name. */
  readonly base: DatepickerMode;
  /** What one pick covers. */
  readonly unit: Period;
  /** Whether the value is `{ start, end }`. */
  readonly hasEnds?: boolean;
  /** Whether the user picks the start and the end separately. */
  readonly isRange?: boolean;
  /** Whether picks add up, so that the user goes on picking. */
  readonly isList?: boolean;
  /** Whether the dates can have times. */
  readonly hasTimes?: boolean;
  /** The mode of each end, where a span has two fields. `single` by default. */
  readonly endMode?: Mode;
  /** The value's shape in words, for a developer's error. */
  readonly shape: string | false;

  /** The dates in an app's value, or `undefined` if it has another shape. */
  unpack(value: unknown): readonly unknown[] | undefined;
  /** The value that holds some dates. There is at least one. */
  pack<D>(dates: D[]): D | D[] | DateRange<D>;
  /** Makes a value's dates out of any number of dates. There is at least one. */
  arrange(points: Points): Points;

  /** The dates after a pick, or `null` if the pick becomes the anchor of a range. */
  pick(point: DatePoint, selected: Selected, rules: Rules): Points | null;
  /** Whether a pick on this day undoes an earlier one, which is always allowed. */
  undoesPick(day: IsoDay, selected: Selected): boolean;
  /** Fills in what the user did not say: the rest of a period, or the previous time of day. */
  complete(points: Points, previous: Points, rules: Rules): Points;
  /** Checks dates that are to replace `previous`. There is at least one. */
  check(points: Points, previous: Points, rules: Rules, checks: Checks): Refusal | null;
  /** Checks a pick without building the new value, where that would be slow for every cell. */
  checkPick?(day: IsoDay, selected: Selected, rules: Rules, checks: Checks): Refusal | null;

  /** The days that count as picked when a whole value replaces `previous`. */
  pickedDays(points: Points, previous: Points): IsoDay[];
  /** The value that plugins see before a picked day, once the `earlier` ones are accepted. */
  valueBefore(points: Points, previous: Points, earlier: Points): Points;
}
