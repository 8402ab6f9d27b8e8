import { numberFormatter } from '../calendar/intl.js';
import { addDays, daysBetween, type DaySpan, type IsoDay } from '../calendar/iso-day.js';
import { periodOf } from '../calendar/period.js';
import { refusal, type Refusal } from './refusal.js';
import type { DayCheck, Rules } from './rules.js';

/** The longest range whose every day is looked at, for `contiguous` or a strategy: ten years. */
export const MAX_SCANNED_DAYS = 3660;

/** Checks a range or a period: its order, its ends, its length and the days inside it. */
export function checkSpan(
  start: IsoDay,
  end: IsoDay,
  rules: Rules,
  checkDay: DayCheck,
): Refusal | null {
  if (end < start) return refusal(rules.context, 'smkRange', 'rangeReversed');
  const found =
    rules.checkLimits(start) ??
    rules.checkLimits(end) ??
    checkEnd(start, null, rules, checkDay) ??
    checkEnd(end, start, rules, checkDay) ??
    checkLength(start, end, rules);
  if (found || !rules.options.contiguous) return found;
  const checkInside = (day: IsoDay) => checkDay(day, day === end ? start : null);
  const gap = findDay({ start, end }, checkInside);
  return gap ? checkInside(gap) : null;
}

/** Checks one end of a span. A week or a longer period needs only one available day. */
export function checkEnd(
  day: IsoDay,
  anchor: IsoDay | null,
  { mode, context }: Rules,
  checkDay: DayCheck,
): Refusal | null {
  const found = checkDay(day, anchor);
  if (!found || mode.unit === 'day') return found;
  const period = periodOf(day, mode.unit, context);
  return findDay(period, (other) => !checkDay(other, anchor)) ? null : found;
}

function checkLength(start: IsoDay, end: IsoDay, rules: Rules): Refusal | null {
  const { mode, context, strategy, minLength, maxLength } = rules;
  const refuse = (code: 'rangeTooShort' | 'rangeTooLong', limit: number, unit = mode.unit) => {
    const format = numberFormatter(context.locale.tag, {
      style: 'unit',
      unit,
      unitDisplay: 'long',
    });
    return { ...refusal(context, 'smkRange', code, { length: format.format(limit) }), limit };
  };
  const days = daysBetween(start, end) + 1;
  if ((strategy || rules.options.contiguous) && days > MAX_SCANNED_DAYS) {
    return refuse('rangeTooLong', MAX_SCANNED_DAYS, 'day');
  }
  if (!canBePicked(start, end, rules)) return refusal(context, 'smkRange', 'rangeRefused');
  if (!mode.isRange) return null;

  const length = mode.unit === 'day' ? days : countMonths(start, end, rules);
  if (length < minLength) return refuse('rangeTooShort', minLength);
  return length > maxLength ? refuse('rangeTooLong', maxLength) : null;
}

/** Whether some picks would give this span. */
function canBePicked(start: IsoDay, end: IsoDay, { mode, context, strategy }: Rules): boolean {
  if (!strategy) return mode.isRange || end <= periodOf(start, mode.unit, context).end;
  const isSame = (span: DaySpan | null) => span?.start === start && span.end === end;
  return (
    !!findDay({ start, end }, (day) => isSame(strategy(day, null) ?? strategy(day, start))) ||
    isSame(strategy(start, end))
  );
}

/** Counts only as far as the length rules need. */
function countMonths(start: IsoDay, end: IsoDay, { context, minLength, maxLength }: Rules): number {
  const enough = maxLength < Infinity ? maxLength : minLength;
  for (let count = 1; ; count++) {
    const last = periodOf(start, 'month', context).end;
    if (last >= end || count > enough) return count;
    start = addDays(last, 1);
  }
}

/** The first day of a span that passes a test. */
function findDay({ start, end }: DaySpan, test: (day: IsoDay) => unknown) {
  for (let day = start; ; day = addDays(day, 1)) {
    if (test(day)) return day;
    if (day >= end) return undefined;
  }
}
