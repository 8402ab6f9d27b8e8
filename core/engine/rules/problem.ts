import type { DateContext } from '../date-context.js';
import type { DatepickerMode } from '../modes/mode.js';
import { englishTextMessages } from '../text/index.js';
import { readHalfRange } from '../value/value.js';

/** The keys under which a picker's errors appear in a form. */
export type DateErrorKey =
  'smkParse' | 'smkMin' | 'smkMax' | 'smkUnavailable' | 'smkRange' | 'smkPlugin';

/** Why a date or a value is refused. */
export interface DateProblem {
  readonly error: DateErrorKey;
  /** A finished sentence for the user, in the picker's language. */
  readonly message: string;
}

/** The problem of a range with one end. */
export const missingEnd = (context: DateContext): DateProblem => ({
  error: 'smkRange',
  message: context.sayFrom(englishTextMessages, 'missingEnd'),
});

/** The problem of a value that `readValue()` could not read. */
export const shapeProblem = (
  value: unknown,
  mode: DatepickerMode,
  context: DateContext,
): DateProblem =>
  readHalfRange(value, mode, context)
    ? missingEnd(context)
    : { error: 'smkParse', message: context.say('badValue') };
