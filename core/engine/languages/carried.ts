import { HOUR, MINUTES } from '../text/dropped-time.js';
import { type Language, languageKey } from '../text/language.js';
import { sourceOf, whole } from '../text/wording.js';
import type { TimeWords } from '../time/time-words.js';

/** A language's words, in the form that is spread into its messages. */
export function carried(code: string, language: Language & { time: TimeWords }): object {
  let source: string | undefined;
  const droppedTime = () => (source ??= timeInDigits(language.time));
  return { [languageKey(code)]: { ...language, droppedTime } };
}

/**
 * A time in digits beside a date, such as "um 15 Uhr" or "下午3点半". It needs a colon, the word
 * for the hour or the word "at", since a bare number may be the year.
 */
function timeInDigits({ at, hour, minute, second, parts = {}, fractions = [] }: TimeWords): string {
  const period = whole([...Object.values(parts), 'a.m.|p.m.'].join('|'));
  const fraction = sourceOf([...fractions.map(([wording]) => wording), '(?!)'].join('|'));
  const unit = (wording?: string) => ` ?${whole(wording)}`;
  const rest = `(?: ?[0-5]?\\d${unit(minute)}(?: ?\\d\\d?${unit(second)})?|[0-5]\\d| [0-5]\\d$| ?${fraction})?`;
  const number = `(?<![\\d./:-])${HOUR}`;
  const withUnit = `${number}(?:${MINUTES}|\\.[0-5]\\d)?${unit(hour)}${rest}`;
  const afterAt = `${whole(at)} ?(?:${period} ?)?(?:${withUnit}|${number}(?:\\.[0-5]\\d)?(?=(?: ?${period})?$)|${number}${MINUTES})`;
  return `(?:${period} ?)?(?:${afterAt}|${withUnit}|${number}${MINUTES})(?: ?${period})?(?=[ ,]|$)(?! ?(?:z|gmt|utc|[+-]\\d))`;
}
