import type { DateContext } from '../date-context.js';
import type { DatepickerMessages } from '../messages.js';
import type { Mode, Points } from '../modes/mode.js';
import { readHalfRange, readValue, writeDate } from '../value/value.js';
import { type DateErrorKey, missingEnd, refusal, type Refusal } from './refusal.js';

/** Why a text or a value is invalid. Its dates have the picker's value type. */
export interface DateProblem {
  /** The key of the form error. */
  readonly error: DateErrorKey;
  /** A sentence to show to the user, in the picker's language. */
  readonly message: string;
  /**
   * The exact reason, such as `noSuchDay` or `rangeTooShort`. It is the key of the message.
   * @see docs/reference/messages.md
   */
  readonly code?: keyof DatepickerMessages;
  /** The limit that was broken: a date or a time, or the number for a length or a count. */
  readonly limit?: unknown;
  /** The value that was rejected. Text that could not be parsed has none. */
  readonly actual?: unknown;
  /** The date within `actual` that is unavailable. */
  readonly date?: unknown;
  /** What the user typed, if the problem is in the field's text. */
  readonly text?: string;
}

/** A refusal as the app gets it. What is unknown is left out. */
export function toProblem(
  { error, code, message, limit, day }: Refusal,
  context: DateContext,
  actual: unknown,
  text?: string,
): DateProblem {
  const date = day && writeDate({ day }, context);
  const written = typeof limit === 'object' ? writeDate(limit, context) : limit;
  const entries = Object.entries({ error, code, message, limit: written, date, actual, text });
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as never;
}

/** Checks an app's value: its shape first, and then its dates. An empty value is valid. */
export function problemOfValue(
  value: unknown,
  mode: Mode,
  context: DateContext,
  check: (points: Points) => Refusal | null,
): DateProblem | null {
  const points = readValue(value, mode, context);
  const found = points
    ? points.length && check(points)
    : readHalfRange(value, mode, context)
      ? missingEnd(context)
      : refusal(context, 'smkParse', 'badValue');
  return found ? toProblem(found, context, value) : null;
}
