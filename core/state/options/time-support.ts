import type { DateContext } from '../../engine/date-context.js';
import type { DatepickerMode } from '../../engine/modes/mode.js';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { DatePoint } from '../../engine/value/date-point.js';
import type { Settings } from './options.js';

/** What was made of a field's text. */
export type TextReading =
  | { readonly ok: true; readonly points: readonly DatePoint[]; readonly complete: boolean }
  | { readonly ok: false; readonly reason: string };

/** @internal How a field prints and reads its value. */
export interface FieldText {
  hint(mode: DatepickerMode, context: DateContext): string;
  print(points: readonly DatePoint[], mode: DatepickerMode, context: DateContext): string;
  read(
    text: string,
    mode: DatepickerMode,
    context: DateContext,
    previous: readonly DatePoint[],
  ): TextReading;
}

/** @internal What a picker does with times, under its present settings. */
export interface TimeEditor extends FieldText {
  /** What a plain form submits for one date. */
  isoText(point: DatePoint): string;
  /** Gives a time to each date that has none. */
  fit(points: readonly DatePoint[], previous: readonly DatePoint[]): readonly DatePoint[];
  check(points: readonly DatePoint[]): DateProblem | null;
}

/** Everything that a picker needs for times, kept apart so that a date-only app ships none of it. */
export interface TimeSupport {
  readonly kind: 'time';
  /** @internal What `timeSupport()` was given, for the time fields inside the picker. */
  readonly options: object;
  /** @internal There is none in a mode whose dates have no time. */
  editorFor(settings: Settings): TimeEditor | undefined;
}
