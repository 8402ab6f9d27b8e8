import { numberFormatter } from '../calendar/intl.js';
import { addDays, daysBetween, type DaySpan, type IsoDay } from '../calendar/iso-day.js';
import { periodOf } from '../calendar/period.js';
import type { Points } from '../modes/mode.js';
import { missingEnd, refusal, type Refusal } from './refusal.js';
import type { Checks, DayCheck, Rules } from './rules.js';

/** The longest range whose every day is looked at, for `contiguous` or a strategy: ten years. */
export const MAX_SCANNED_DAYS = 3660;

const MONTHS_IN_QUARTER = 3;

/** The days of a range. An open end reaches as far as the limit on its side. */
export const reachOf = ([start, end]: Points, { limits }: Rules): DaySpan => ({
  start: start.isOpen ? limits.start : start.day,
  end: end.isOpen ? limits.end : end.day,
});

/** Checks a range or a period: its order, its ends, its length, the days inside it and the whole. */
export function checkSpan(points: Points, rules: Rules, checks: Checks): Refusal | null {
  const [first, last] = points;
  if (last.day < first.day) return refusal(rules.context, 'smkRange', 'rangeReversed');
  const { start, end } = reachOf(points, rules);
  const checkInside = (day: IsoDay) => checks.day(day, day === last.day ? start : null);
  const found =
    rules.checkLimits(start) ??
    rules.checkLimits(end) ??
    (first.isOpen ? null : checkEnd(start, null, rules, checks.day)) ??
    (last.isOpen ? null : checkEnd(end, start, rules, checks.day)) ??
    checkLength(start, end, rules, !!(first.isOpen || last.isOpen));
  const gap = !found && rules.options.contiguous && findDay({ start, end }, checkInside);
  return found ?? (gap ? checkInside(gap) : checks.span?.(start, end)) ?? null;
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

function checkLength(start: IsoDay, end: IsoDay, rules: Rules, isOpen: boolean): Refusal | null {
  const { mode, context, strategy, minLength, maxLength } = rules;
  const refuse = (code: 'rangeTooShort' | 'rangeTooLong', limit: number, unit = mode.unit) => {
    // `Intl` has no word for a number of quarters.
    const isQuarters = unit === 'quarter';
    const length = numberFormatter(context.locale.tag, {
      style: 'unit',
      unit: isQuarters ? 'month' : unit,
      unitDisplay: 'long',
    }).format(isQuarters ? limit * MONTHS_IN_QUARTER : limit);
    return { ...refusal(context, 'smkRange', code, { length }), limit };
  };
  const days = daysBetween(start, end) + 1;
  const isTooLongToScan = (strategy || rules.options.contiguous) && days > MAX_SCANNED_DAYS;
  // A strategy gives both ends.
  if (isOpen && (strategy || isTooLongToScan)) return missingEnd(context);
  if (isTooLongToScan) return refuse('rangeTooLong', MAX_SCANNED_DAYS, 'day');
  if (!canBePicked(start, end, rules)) return refusal(context, 'smkRange', 'rangeRefused');
  if (!mode.isRange) return null;

  const length = mode.unit === 'day' ? days : countPeriods(start, end, rules);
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
function countPeriods(start: IsoDay, end: IsoDay, rules: Rules): number {
  const { mode, context, minLength, maxLength } = rules;
  const enough = maxLength < Infinity ? maxLength : minLength;
  for (let count = 1; ; count++) {
    const last = periodOf(start, mode.unit, context).end;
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
