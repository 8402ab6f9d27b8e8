import type { IsoDay } from '../calendar/iso-day.js';
import { isNumber } from './fold.js';
import { type Field, FIELDS, layoutOf, typedLayout, unitHint } from './layout.js';
import { localeOf, refuse, say, type TextFailure, type TextOptions } from './text-options.js';
import { type Word, wordsOf } from './vocabulary.js';

/** What was typed for each part of a date, before anything is checked against the calendar. */
export interface TypedFields extends Partial<Record<Field, string>> {
  readonly ok: true;
  /** The field whose number comes last. */
  readonly last?: Field;
  /** For each word, days that it is the name of. */
  readonly monthNames: IsoDay[];
  readonly weekdays: IsoDay[];
  readonly era?: IsoDay;
}

const meaningsAs = (type: string, word?: Word) =>
  word?.meanings.flatMap((meaning) => (meaning.type === type ? meaning.day : [])) ?? [];

export const refuseOrder = (options: TextOptions, unit: Field): TextFailure =>
  refuse(options, 'wrongOrder', {
    order: typedLayout(options, unit)
      .order.map((field) => say(options, `${field}Field`))
      .join(', '),
  });

/**
 * Decides which word or number of a text is which part of a day, a month or a year.
 * `given` is the order of its numbers, where that is not the hint's.
 */
export function findFields(
  text: string,
  unit: Field,
  options: TextOptions,
  given?: Field[],
): TypedFields | TextFailure {
  const wanted = FIELDS.slice(FIELDS.indexOf(unit));
  const words = wordsOf(text, options);
  const numbers = words.map((word) => word.text).filter(isNumber);
  const notADate = () => refuse(options, 'notADate', { format: unitHint(unit, options) });
  if (numbers.length > wanted.length) {
    return numbers.length > 3 && numbers.length >= wanted.length * 2 - 2
      ? refuse(options, 'severalDates')
      : notADate();
  }

  // Spanish "mar" is March and Tuesday, so take the word with the fewest other meanings as the month.
  const rank = (word: Word) =>
    word.text.length + (word.meanings.every(({ type }) => type === 'month') ? 99 : 0);
  const month = words
    .filter((word) => numbers.length < wanted.length && meaningsAs('month', word).length)
    .sort((a, b) => rank(a) - rank(b))
    .pop();
  const others = words.filter((word) => word !== month && !isNumber(word.text));
  // Intl does not know ordinals: let short words pass between a day and what follows ("4th of").
  let at = words.findIndex((word) => isNumber(word.text));
  const ordinals: Word[] = [];
  while (month && numbers[0]?.length < 3 && others.includes(words[++at])) ordinals.push(words[at]);
  const understood = (word: Word) =>
    word.meanings.some(({ type }) => type !== 'month') ||
    (ordinals.includes(word) && word.text.length < (word.meanings.length ? 3 : 4));
  if (!others.every(understood)) return notADate();

  const typed = typedLayout(options, unit);
  // Swedish numbers start with the year, but "4 mars 26" does not.
  const written =
    month && !typed.named ? layoutOf(localeOf(options).tag, { dateStyle: 'long' }) : typed;
  let order = [...new Set([...(given ?? written.order), ...wanted])];
  order = order.filter((field) => wanted.includes(field) && !(month && field === 'month'));
  const long = numbers.findIndex((number) => number.length > 2);
  if (numbers.length < order.length) {
    if (month ? long >= 0 || +numbers[0] > 31 : long >= 0 && numbers.length > 1) {
      return refuse(options, 'missingDay');
    }
    order = order.filter((field) => field !== 'year');
    if (long >= 0 || numbers.length < order.length || unit === 'year') return notADate();
  } else if (long >= 0 && order[long] !== 'year' && numbers[order.indexOf('year')].length < 3) {
    // A four-digit year fixes its position. That fixes the order only if day and month cannot swap.
    if (order.length < 3) order.reverse();
    else if (long) return order[0] === 'year' && long > 1 ? refuseOrder(options, unit) : notADate();
    else order = ['year', 'month', 'day'];
  }

  const all = (type: string) =>
    others.flatMap((word) => (meaningsAs('literal', word).length ? [] : meaningsAs(type, word)));
  return {
    ok: true,
    ...Object.fromEntries(order.map((field, index) => [field, numbers[index]])),
    last: order.at(-1),
    monthNames: meaningsAs('month', month),
    weekdays: all('weekday'),
    era: all('era')[0],
  };
}
