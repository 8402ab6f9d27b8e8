import { fold, isNumber } from './fold.js';
import { isShort, OF } from './label-numbers.js';
import { FIELDS } from './layout.js';
import type { Word } from './words.js';

/** A month has each weekday at most this often. */
const MAX_WEEKS = 5;

/** Whether a sign makes another thing of a date: a limit, a sum, an amount or a list. */
export const hasOperator = (text: string): boolean => /[<>≤≥+~〜→%&\p{Sc}]/u.test(fold(text));

/** Whether there are more numbers than one date has. Those of a time, such as "25:00", do not count. */
export const hasSecondDate = (words: Word[]): boolean =>
  words.filter(({ text, gap }, at) => isNumber(text) && gap !== ':' && words[at + 1]?.gap !== ':')
    .length > FIELDS.length;

/** Whether a word, other than the month, is known and leaves the date as it is. */
export function isUnderstood(word: Word, words: Word[], month: Word | undefined): boolean {
  const at = words.indexOf(word);
  const number = words.slice(0, at).find(({ text }) => isNumber(text));
  const partsDayAndMonth = !!number && isShort(number.text) && at < words.indexOf(month!);
  if (partsDayAndMonth && OF.test(word.text)) return true;
  // The "2nd Monday of March" is not the 2nd of March.
  const followsOrdinal = word.gap === ' ' && /^(nd|rd|th)$/.test(words[at - 1]?.text);
  const isCounted = (partsDayAndMonth || followsOrdinal) && Number(number?.text) <= MAX_WEEKS;
  return word.meanings.some(({ type }) => type !== 'month' && !(type === 'weekday' && isCounted));
}

/** Whether a dash or the place of the numbers makes a text two days or two months. */
export function looksLikeRange(words: Word[], month: Word | undefined, named: boolean): boolean {
  const parts = words.filter((word) => word === month || isNumber(word.text));
  const lacksFullYear = parts.every((word) => word === month || isShort(word.text));
  const [firstDash, secondDash] = parts.slice(1).map(({ gap }) => /\p{Pd}/u.exec(gap)?.[0]);
  if (parts.length < FIELDS.length) {
    // "3-4月"
    return lacksFullYear && !month && !!firstDash && /[月日월일]/.test(words.at(-1)!.text);
  }
  // "4-22 March" and "March 4-22"
  if (named) return lacksFullYear && (parts[2] === month || (!!secondDash && !firstDash));
  // "4-9.11", "3/12-15" and "2026-03–05"
  const hasRangeDash = [firstDash, secondDash].includes('–');
  return firstDash !== secondDash && (hasRangeDash || lacksFullYear);
}
