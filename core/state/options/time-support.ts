import type { DateContext } from '../../engine/date-context.js';
import type { Mode, Points } from '../../engine/modes/mode.js';
import type { Refusal } from '../../engine/rules/refusal.js';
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
  /** What a plain form submits for one date. */
  isoText(point: DatePoint): string;
  /** Gives a time to each date that has none. */
  complete(points: Points, previous: Points): Points;
  check(points: Points): Refusal | null;
}

/** Everything that a picker needs for times, kept apart so that a date-only app ships none of it. */
export interface TimeSupport {
  readonly kind: 'time';
  /** @internal What `timeSupport()` was given, for the time fields inside the picker. */
  readonly options: object;
  /** @internal There is none in a mode whose dates have no time. */
  timesFor(options: Options, formLimits: DateLimits): PickerTimes | undefined;
}
