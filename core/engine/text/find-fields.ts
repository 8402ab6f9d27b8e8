import type { IsoDay } from '../calendar/iso-day.js';
import { isNumber, shapeOf } from './fold.js';
import { isShort, labelNumbers, OF } from './label-numbers.js';
import { languageOf } from './language.js';
import { type Field, FIELDS, layoutOf, typedLayout } from './layout.js';
import { orderNumbers, refuseText } from './order-numbers.js';
import { localeOf, refuse, type TextFailure, type TextOptions } from './text-options.js';
import { meaningsAs, SHORT_NAME, type Word, wordsOf } from './words.js';

/** What was typed for each part of a date, before anything is checked against the calendar. */
export interface TypedFields extends Partial<Record<Field, string>> {
  readonly ok: true;
  /** The field whose number comes last. */
  readonly last?: Field;
  /** For each word, days that it is the name of. */
  readonly monthNames: IsoDay[];
  readonly weekdays: IsoDay[];
  readonly era?: IsoDay;
  /** The month is a name, or a number with the word for month. */
  readonly named?: boolean;
}

/** What is known about a text from outside it. */
export interface FieldHints {
  /** The order of its numbers, where that is not the hint's. */
  readonly order?: Field[];
  /** A day of its month, where a range names the month only at its other end. */
  readonly sharedMonth?: IsoDay;
}

/** Signs that make another thing of a date: a limit, a sum, an amount or a list. */
const OPERATOR = /[<>≤≥+~%&\p{Sc}]/u;

/** Decides which word or number of a text is which part of a day, a month or a year. */
export function findFields(
  text: string,
  unit: Field,
  options: TextOptions,
  hints: FieldHints = {},
): TypedFields | TextFailure {
  const wanted = FIELDS.slice(FIELDS.indexOf(unit));
  const words = wordsOf(text, options);
  const count = words.filter((word) => isNumber(word.text)).length;
  if (count > wanted.length) {
    const fitsTwoDates = count > FIELDS.length;
    return fitsTwoDates ? refuse(options, 'severalDates') : refuseText(options, unit);
  }

  const typed = typedLayout(options, unit);
  // Swedish numbers start with the year, but "4 mars 26" does not.
  const withName = typed.named ? typed : layoutOf(localeOf(options).tag, { dateStyle: 'long' });
  const month = count < wanted.length ? findMonth(words, withName.order) : undefined;
  const monthNames = hints.sharedMonth ? [hints.sharedMonth] : meaningsAs('month', month);
  const numbers = labelNumbers(words, month, !languageOf(options));
  const has = (field: Field) => numbers.some(({ label }) => label === field);
  const named = monthNames.length > 0 || has('month');
  const others = words.filter(
    (word) => word !== month && !isNumber(word.text) && !numbers.some(({ mark }) => mark === word),
  );

  const isOwnShape = shapeOf(text) === typed.shape;
  if (
    (month && hints.sharedMonth) ||
    (has('day') && !named) ||
    (!isOwnShape && OPERATOR.test(shapeOf(text))) ||
    !others.every((word) => isUnderstood(word, words, month))
  ) {
    return refuseText(options, unit);
  }
  if (!isOwnShape && !hints.order && looksLikeRange(words, month, named)) {
    return refuse(options, 'severalDates');
  }

  const written = month?.english ? FIELDS : (monthNames.length ? withName : typed).order;
  const needed = [...new Set([...(hints.order ?? written), ...wanted])].filter(
    (field) => wanted.includes(field) && !(monthNames.length && field === 'month'),
  );
  const order = orderNumbers(numbers, needed, unit, options);
  if ('ok' in order) return order;

  // A word that is also a separator, as 月 is, names a weekday only in brackets.
  const names = others.filter((word) => !meaningsAs('literal', word).length || /\(/.test(word.gap));
  if (names.filter((word) => isOnly('weekday', word)).length > 1)
    return refuse(options, 'severalDates');
  const all = (type: string) => names.flatMap((word) => meaningsAs(type, word));
  return {
    ok: true,
    ...Object.fromEntries(order.map((field, index) => [field, numbers[index].digits])),
    last: order.at(-1),
    monthNames,
    weekdays: all('weekday'),
    era: all('era')[0],
    named,
  };
}

const isOnly = (type: string, { meanings }: Word) =>
  meanings.length > 0 && meanings.every((meaning) => meaning.type === type);

/** The word that is most surely a month. `order` is that of a date with the month's name. */
function findMonth(words: Word[], order: Field[]): Word | undefined {
  const numbers = words.filter((word) => isNumber(word.text));
  const hasYear = numbers.some((word) => !isShort(word.text));
  const candidates = words.filter((word, at) => {
    const leads = at < words.indexOf(numbers[0]) && !hasYear;
    // Spanish "mar 3" is Tuesday the 3rd, and "No. 5" and Dutch "de 13e" name no month.
    const isWeekday = meaningsAs('weekday', word).length && order[0] === 'day' && leads;
    const isCutShort =
      word.text.length < SHORT_NAME &&
      !word.meanings.some(({ value }) => shapeOf(value).replace('.', '') === word.text);
    const isTooShort = isCutShort && (leads || (at > 0 && !word.gap));
    return meaningsAs('month', word).length && !isWeekday && !isTooShort;
  });
  return candidates
    .sort((a, b) => +isOnly('month', a) - +isOnly('month', b) || a.text.length - b.text.length)
    .pop();
}

/** Whether a word, other than the month, is known and leaves the date as it is. */
function isUnderstood(word: Word, words: Word[], month: Word | undefined): boolean {
  const at = words.indexOf(word);
  const [first] = words.filter(({ text }) => isNumber(text));
  const partsDayAndMonth =
    !!first && isShort(first.text) && words.indexOf(first) < at && at < words.indexOf(month!);
  if (partsDayAndMonth && OF.test(word.text)) return true;
  // The "2nd Monday of March" is not the 2nd of March.
  const isCounted =
    partsDayAndMonth || (word.gap === ' ' && /^(nd|rd|th)$/.test(words[at - 1].text));
  return word.meanings.some(({ type }) => type !== 'month' && !(type === 'weekday' && isCounted));
}

/** Whether a dash or the place of the numbers makes a text two days, as in "March 4-22". */
function looksLikeRange(words: Word[], month: Word | undefined, named: boolean): boolean {
  const parts = words.filter((word) => word === month || isNumber(word.text));
  const allShort = parts.every((word) => word === month || isShort(word.text));
  const [first, second] = parts.slice(1).map(({ gap }) => /\p{Pd}/u.exec(gap)?.[0]);
  if (parts.length < FIELDS.length)
    return !month && !!first && /[月日월일]/.test(words.at(-1)!.text) && allShort;
  if (named) return allShort && (parts[2] === month || (!!second && !first));
  // A hyphen may stand before a year, as in the Swedish "4/3-26".
  return first !== second && ([first, second].includes('–') || (allShort && !second));
}
