import type { IsoDay } from '../../engine/calendar/iso-day.js';
import type { DateContext } from '../../engine/date-context.js';
import type { Mode, Points } from '../../engine/modes/mode.js';
import type { Refusal } from '../../engine/rules/refusal.js';
import type { SlotRules } from '../../engine/time/slot-rules.js';
import type { DateLimits } from '../../engine/time/time-rules.js';
import type { DatePoint } from '../../engine/value/date-point.js';
import type { TextReading } from '../field/value-editor.js';
import type { Options } from './options.js';

/** @internal How a picker prints and parses its dates. */
export interface DateText {
  hint(mode: Mode, context: DateContext): string;
  print(points: Points, mode: Mode, context: DateContext): string;
  parse(text: string, mode: Mode, context: DateContext, previous: Points): TextReading;
}

/** @internal What a picker does with times, under its present options. */
export interface PickerTimes extends DateText {
  /** Set under `timeSlots()`. */
  readonly slots?: SlotRules;
  /** What a plain form submits for one date. */
  isoText(point: DatePoint): string;
  /** Gives a time to each date that has none. */
  complete(points: Points, previous: Points): Points;
  check(points: Points): Refusal | null;
  /** Refuses the pick of a day that has no time to offer. */
  checkDay(day: IsoDay): Refusal | null;
  /** Whether a pick is only a day, which becomes the value when the user has picked a time too. */
  awaitsTime?(point: DatePoint): boolean;
  /** Loads the times for the value, and for what a visible calendar has selected. Gives the abort. */
  load(value: Points, shown: Points | null): () => void;
}

/**
 * The result of `timeSupport()` or `timeSlots()`. An app that calls neither ships no code for
 * times.
 */
export interface TimeSupport {
  readonly kind: 'time';
  /** @internal What `timeSupport()` was given, for the time fields inside the picker. */
  readonly options: object;
  /** @internal The same, with each signal read. */
  settings(): object;
  /** @internal There is none in a mode whose dates have no time. */
  timesFor(options: Options, formLimits: DateLimits): PickerTimes | undefined;
}
