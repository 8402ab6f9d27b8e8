import type { DatepickerMode } from '../mode.js';
import { fold, isNumber, tokensOf } from './fold.js';
import { joinParts, typedLayout } from './layout.js';
import type { TextOptions } from './text-options.js';
import { periodFor } from './value-text.js';

/**
 * Takes a field's text after a character was typed at its end. Adds the separator after a field
 * that is full, and drops a typed separator that was already added. Other text is left alone.
 */
export function addSeparators(
  text: string,
  options: TextOptions,
  mode: DatepickerMode = 'single',
): string {
  const unit = periodFor(mode);
  if (unit !== 'day' && unit !== 'month') return text;
  const { order, sample, named } = typedLayout(options, unit);
  const numbers = tokensOf(text).filter(isNumber);
  const place = (numbers.length - 1) % order.length;
  const [from, to] = [place, place + 1].map((at) =>
    sample.findIndex(({ type }) => type === order[at]),
  );
  if (named || from < 0 || to < 0) return text;

  const separator = joinParts(sample.slice(from + 1, to));
  const before = text.slice(0, -1);
  if (separator && before.endsWith(separator) && !tokensOf(text.slice(-1)).length) return before;
  // "20" is no month, so it may be the start of an ISO date; words mean another form altogether.
  const digits = /\d+$/.exec(fold(text))?.[0] ?? '';
  const field = order[place];
  const full =
    field === 'year'
      ? digits.length === Math.max(2, fold(sample[from].value).length)
      : digits.length === 2 && +digits <= (field === 'day' ? 31 : 13);
  const foreign = tokensOf(text).some(
    (token) => !isNumber(token) && !fold(joinParts(sample)).includes(token),
  );
  return full && !foreign ? text + separator : text;
}
