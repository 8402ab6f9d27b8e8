import type { Mode } from '../modes/mode.js';
import { fold, isNumber, tokensOf } from './fold.js';
import { joinParts, typedLayout } from './layout.js';
import { RANGE_SEPARATOR } from './range-text.js';
import { say, type TextOptions } from './text-options.js';

/**
 * Takes a field's text after a character was typed at its end. Adds the separator after a field
 * that is full, and drops a typed separator that was already added. Other text is left alone.
 */
export function addSeparators(text: string, options: TextOptions, { unit, isRange }: Mode): string {
  if (unit !== 'day' && unit !== 'month') return text;
  const { order, sample, named, yearWidth } = typedLayout(options, unit);
  const numbers = tokensOf(text).filter(isNumber);
  const place = (numbers.length - 1) % order.length;
  const [from, to] = [place, place + 1].map((at) =>
    sample.findIndex(({ type }) => type === order[at]),
  );
  const [before, last] = [text.slice(0, -1), text.slice(-1)];
  // A word such as "to" takes the place of the dash that was added.
  const wordAfterDash = before.endsWith(RANGE_SEPARATOR) && /\p{L}$/u.test(text);
  if (wordAfterDash && fold(say(options, 'rangeWord')).startsWith(fold(last))) {
    return `${text.slice(0, -1 - RANGE_SEPARATOR.length)} ${last}`;
  }
  const endsStart = isRange && numbers.length === order.length;
  if (named || from < 0 || (to < 0 && !endsStart)) return text;

  const separator = endsStart ? RANGE_SEPARATOR : joinParts(sample.slice(from + 1, to));
  if (separator && before.endsWith(separator) && !tokensOf(last).length) return before;

  // Other words, or a year where none is due, mean that another form is being typed.
  const wording = fold(joinParts(sample) + say(options, 'rangeWord'));
  const otherForm =
    tokensOf(text).some((token) => !isNumber(token) && !wording.includes(token)) ||
    (order[0] !== 'year' && numbers[numbers.length - 1 - place].length > 2);
  const digits = /\d+$/.exec(fold(text))?.[0] ?? '';
  const full =
    order[place] === 'year'
      ? digits.length === Math.max(2, yearWidth)
      : digits.length === 2 && +digits <= (order[place] === 'day' ? 31 : 13);
  return full && !otherForm ? text + separator : text;
}
