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
  const hours = `(?<![\\d./:-])${HOUR}`;
  const dotted = '\\.[0-5]\\d';
  const minutesAndSeconds = ` ?[0-5]?\\d${unit(minute)}(?: ?\\d\\d?${unit(second)})?`;
  const afterUnit = `${minutesAndSeconds}|[0-5]\\d| [0-5]\\d$| ?${fraction}`;
  const withUnit = `${hours}(?:${MINUTES}|${dotted})?${unit(hour)}(?:${afterUnit})?`;
  const marked = `${withUnit}|${hours}${MINUTES}`;
  // Only at the end, since "9 à 14 avril" has no time.
  const bare = `${hours}(?:${dotted})?(?=(?: ?${period})?$)`;
  const afterAt = `${whole(at)} ?(?:${period} ?)?(?:${marked}|${bare})`;
  // A time with a zone is left to the pattern that every language has.
  const endsWithoutZone = '(?=[ ,]|$)(?! ?(?:z|gmt|utc|[+-]\\d))';
  return `(?:${period} ?)?(?:${afterAt}|${marked})(?: ?${period})?${endsWithoutZone}`;
}
