import { isShort, type TypedNumber } from './label-numbers.js';
import { type Field, typedLayout, unitHint } from './layout.js';
import { refuse, say, type TextFailure, type TextOptions } from './text-options.js';

export const MAX_DAY = 31;

export const refuseText = (options: TextOptions, unit: Field): TextFailure =>
  refuse(options, 'notADate', { format: unitHint(unit, options) });

export const refuseOrder = (options: TextOptions, unit: Field): TextFailure =>
  refuse(options, 'wrongOrder', {
    order: typedLayout(options, unit)
      .order.map((field) => say(options, `${field}Field`))
      .join(', '),
  });

/**
 * The field of each number. `fields` are those that are still needed, in the locale's order, and
 * numbers with no label take them in turn. Only the year may be missing.
 */
export function orderNumbers(
  numbers: TypedNumber[],
  fields: Field[],
  unit: Field,
  options: TextOptions,
): Field[] | TextFailure {
  const labels = numbers.flatMap(({ label }) => label ?? []);
  const plain = numbers.flatMap(({ label, digits }) => (label ? [] : digits));
  let open = fields.filter((field) => !labels.includes(field));
  if (new Set(labels).size < labels.length) return refuse(options, 'severalDates');
  if (numbers.length > fields.length || labels.some((label) => !fields.includes(label))) {
    return refuseText(options, unit);
  }

  const fullYearAt = plain.findIndex((digits) => !isShort(digits));
  if (plain.length < open.length) {
    const hasYear = fullYearAt >= 0 || labels.includes('year');
    const lacksDay = open.includes('month')
      ? hasYear && numbers.length > 1
      : hasYear || +plain[0] > MAX_DAY;
    if (lacksDay && open.includes('day')) return refuse(options, 'missingDay');
    open = open.filter((field) => field !== 'year');
    if (hasYear || plain.length < open.length || unit === 'year') return refuseText(options, unit);
  } else if (fullYearAt >= 0 && open.includes('year') && isShort(plain[open.indexOf('year')])) {
    // A full year fixes its own place. That fixes the order only if day and month cannot swap.
    if (open.length === 2) open.reverse();
    else if (fullYearAt === 0) open = ['year', 'month', 'day'];
    else return (open[0] === 'year' && fullYearAt > 1 ? refuseOrder : refuseText)(options, unit);
  }
  return numbers.map(({ label }) => label ?? open.shift()!);
}
