import type { DateContext } from '../engine/date-context.js';
import type { DatepickerMode } from '../engine/mode.js';
import type { DateProblem } from '../engine/rules/problem.js';
import type { RuleOptions } from '../engine/rules/rules.js';
import type { DatePoint } from '../engine/value/date-point.js';

/** What was made of a field's text. */
export type TextReading =
  | { readonly ok: true; readonly points: readonly DatePoint[]; readonly complete: boolean }
  | { readonly ok: false; readonly reason: string };

/** @internal How a field prints and reads its value. */
export interface FieldText {
  hint(mode: DatepickerMode, context: DateContext): string;
  print(points: readonly DatePoint[], mode: DatepickerMode, context: DateContext): string;
  read(text: string, mode: DatepickerMode, context: DateContext): TextReading;
}

/** Everything that a picker needs for times, kept apart so that a date-only app ships none of it. */
export interface TimeSupport {
  readonly kind: 'time';
  /** @internal */
  readonly text: FieldText;
  /** @internal What a plain form submits for one date. */
  isoText(point: DatePoint, context: DateContext): string;
  /** @internal Gives a time to each date that has none. */
  fit(
    points: readonly DatePoint[],
    previous: readonly DatePoint[],
    rules: RuleOptions<unknown>,
    context: DateContext,
  ): readonly DatePoint[];
  /** @internal */
  check(
    points: readonly DatePoint[],
    rules: RuleOptions<unknown>,
    context: DateContext,
  ): DateProblem | null;
}
