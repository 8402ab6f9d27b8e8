import { isNumber } from './fold.js';
import type { Field } from './layout.js';
import { meaningsAs, SHORT_NAME, type Word } from './words.js';

/** A typed number, with the field that the text marks it as. */
export interface TypedNumber {
  readonly digits: string;
  readonly label?: Field;
  /** The word after it that gave it its label. */
  readonly mark?: Word;
}

const MARKS: [Field, RegExp][] = [
  ['year', /^[年년г]$/],
  ['month', /^[月월]$/],
  ['day', /^([日일]|st|nd|rd|th|er)$/],
];
/** "Of", in the languages that put it between the parts of a date. */
export const OF = /^(of|de|di)$/;
/** Ordinal endings that are words of their own after a space. */
const ATTACHED_ORDINAL = /^(o|[ae]n?)$/;

/** A day or a month has at most two digits, and a full year more. */
export const isShort = (digits: string): boolean => digits.length < 3;

/**
 * The numbers among some words, labelled by what stands beside them: "4th", "3月" or "'26".
 * With `anyOrdinal`, for a language whose endings are not known, letters that are attached to a
 * number before the month are one.
 */
export function labelNumbers(
  words: Word[],
  month: Word | undefined,
  anyOrdinal: boolean,
): TypedNumber[] {
  function markedAs(at: number): Field | undefined {
    const [before, number, next] = [words[at - 1], words[at], words[at + 1]];
    // In "3/4 月" and "3月4日(月)" the last word is Monday.
    const inNumericDate = before && isNumber(before.text) && /[/.-]/.test(number.gap);
    if (!next || next === month || next.gap.includes('(')) return undefined;
    const marked = MARKS.find(([, mark]) => mark.test(next.text))?.[0];
    if (inNumericDate) {
      return marked === 'year' && (at > 1 || !isShort(number.text)) ? marked : undefined;
    }
    if (marked || !isShort(number.text) || /[ ,/]/.test(next.gap)) return marked;
    const mayBeOrdinal =
      anyOrdinal && words.indexOf(month!) > at && /^(?!h$)\D+$/.test(next.text)
        ? next.text.length <= SHORT_NAME
        : ATTACHED_ORDINAL.test(next.text);
    return mayBeOrdinal && !meaningsAs('literal', next).length ? 'day' : undefined;
  }

  return words.flatMap(({ text: digits, gap }, at): TypedNumber | [] => {
    if (!isNumber(digits)) return [];
    const label = markedAs(at);
    if (label) return { digits, label, mark: words[at + 1] };
    // A number after an apostrophe is the year.
    if (/['’‘]$/.test(gap) && (gap.length > 1 || month)) return { digits, label: 'year' };
    // So is the number of "marzo de 26".
    if (month && at === 2 && words[0] === month && OF.test(words[1].text)) {
      return { digits, label: 'year' };
    }
    const followsMonthMark = at > 1 && isNumber(words[at - 2].text) && markedAs(at - 2) === 'month';
    return { digits, label: followsMonthMark && isShort(digits) ? 'day' : undefined };
  });
}
