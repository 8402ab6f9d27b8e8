import type { IsoDay } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import type { MessageParams } from '../message.js';
import type { DatepickerMessages } from '../messages.js';
import type { PickerMessages } from '../messages/picker-messages.js';
import { englishTextMessages } from '../text/text-messages.js';
import type { DatePoint } from '../value/date-point.js';

/** The keys under which a picker's errors appear in a form. */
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
