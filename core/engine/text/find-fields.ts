import type { IsoDay } from '../calendar/iso-day.js';
import { findMonth } from './find-month.js';
import { isNumber, shapeOf } from './fold.js';
import { labelNumbers } from './label-numbers.js';
import { languageOf } from './language.js';
import { type Field, FIELDS, layoutOf, typedLayout } from './layout.js';
import { hasOperator, hasSecondDate, isUnderstood, looksLikeRange } from './not-one-date.js';
import { orderNumbers, refuseText } from './order-numbers.js';
import { localeOf, refuse, type TextFailure, type TextOptions } from './text-options.js';
import { isOnly, meaningsAs, type Word, wordsOf } from './words.js';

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

/**
 * Decides which word or number of a text is which part of a day, a month or a year. It finds the
 * month's name, labels the numbers, refuses text that says more than one date, and then gives
 * each number its field.
 */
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
    return hasSecondDate(words) ? refuse(options, 'severalDates') : refuseText(options, unit);
  }

  const typed = typedLayout(options, unit);
  // Swedish numbers start with the year, but "4 mars 26" does not.
  const withName = typed.named ? typed : layoutOf(localeOf(options).tag, { dateStyle: 'long' });
  const month = count < wanted.length ? findMonth(words, withName.order) : undefined;
  if (month && hints.sharedMonth) return refuseText(options, unit);
  const monthNames = hints.sharedMonth ? [hints.sharedMonth] : meaningsAs('month', month);

  const numbers = labelNumbers(words, month, !languageOf(options));
  const hasLabel = (field: Field) => numbers.some(({ label }) => label === field);
  const named = monthNames.length > 0 || hasLabel('month');
  const others = words.filter(
    (word) => word !== month && !isNumber(word.text) && !numbers.some(({ mark }) => mark === word),
  );

  // The format's own punctuation is never suspect.
  const isOwnShape = shapeOf(text) === typed.shape;
  const isStrange =
    (hasLabel('day') && !named) ||
    (!isOwnShape && hasOperator(text)) ||
    !others.every((word) => isUnderstood(word, words, month));
  if (isStrange) return refuseText(options, unit);
  const names = others.filter(isName);
  const isSeveral =
    names.filter((word) => isOnly('weekday', word)).length > 1 ||
    (!isOwnShape && !hints.order && looksLikeRange(words, month, named));
  if (isSeveral) return refuse(options, 'severalDates');

  const written = month?.english ? FIELDS : (monthNames.length ? withName : typed).order;
  const needed = [...new Set([...(hints.order ?? written), ...wanted])].filter(
    (field) => wanted.includes(field) && !(monthNames.length && field === 'month'),
  );
  const order = orderNumbers(numbers, needed, unit, options);
  if ('ok' in order) return order;

  const daysNamed = (type: string) => names.flatMap((word) => meaningsAs(type, word));
  return {
    ok: true,
    ...Object.fromEntries(order.map((field, index) => [field, numbers[index].digits])),
    last: order.at(-1),
    monthNames,
    weekdays: daysNamed('weekday'),
    era: daysNamed('era')[0],
    named,
  };
}

/** A word that is also a separator, as 月 is, names a weekday only in brackets. */
const isName = (word: Word) => !meaningsAs('literal', word).length || word.gap.includes('(');
