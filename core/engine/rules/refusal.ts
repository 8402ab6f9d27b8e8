import type { IsoDay } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import type { MessageParams } from '../message.js';
import type { DatepickerMessages } from '../messages.js';
import type { PickerMessages } from '../messages/picker-messages.js';
import { englishTextMessages } from '../text/text-messages.js';
import type { DatePoint } from '../value/date-point.js';

/**
 * The keys under which a picker's errors appear in a form.
 *
 * @key smkParse The text, or the bound value, is not a date or a time.
 * @data smkParse `text` for typed text, or `actual` for a bound value.
 * @key smkMin The value is before `minDate` or `minTime`.
 * @data smkMin `limit` and `actual`.
 * @key smkMax The value is after `maxDate` or `maxTime`.
 * @data smkMax `limit` and `actual`.
 * @key smkUnavailable The date or time is unavailable: by `disabledDates`, a disabled holiday,
 *   `unavailableTimes`, `listedOnly`, loaded availability or a clock change.
 * @data smkUnavailable `actual`, and `date` if one day is the cause.
 * @key smkRange A range is reversed, incomplete, too short, too long or not one that
 *   `selectionStrategy` gives. Or too many days are selected.
 * @data smkRange `actual`, and `limit` for a length or a count.
 * @key smkPlugin A plugin rejected the value.
 * @data smkPlugin `actual`, and `date` if one day is the cause.
 */
export type DateErrorKey =
  'smkParse' | 'smkMin' | 'smkMax' | 'smkUnavailable' | 'smkRange' | 'smkPlugin';

/**
 * Why a rule refuses a date. It is cheap enough to make for every cell. Only a refusal that reaches
 * the app becomes a `DateProblem`, with dates of the app's type.
 */
export interface Refusal {
  readonly error: DateErrorKey;
  readonly code: keyof DatepickerMessages;
  readonly message: string;
  readonly limit?: DatePoint | number;
  /** The day that is unavailable. */
  readonly day?: IsoDay;
}

/** A refusal whose message is one of the picker's. */
export const refusal = (
  context: DateContext,
  error: DateErrorKey,
  code: keyof PickerMessages,
  params?: MessageParams,
): Refusal => ({ error, code, message: context.say(code, params) });

/** The refusal of a range with one end. */
export const missingEnd = (context: DateContext): Refusal => ({
  error: 'smkRange',
  code: 'missingEnd',
  message: context.sayFrom(englishTextMessages, 'missingEnd'),
});
