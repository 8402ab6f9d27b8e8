import { FIRST_DAY, LAST_DAY } from '../calendar/iso-day.js';
import { type Period, periodOf } from '../calendar/period.js';
import { joinReadings, type ModeText, type ValueTextReading } from './mode-text.js';
import { mayBeOpen, printOpenRange, readOpenRange } from './open-range.js';
import { periodHint, periodRulesOf, printPeriod, readPeriod } from './period-text.js';
import { readRangeEnd } from './range-end.js';
import { RANGE_SEPARATOR } from './range-text.js';
import { readRange } from './read-range.js';
import type { TextFailure, TextOptions } from './text-options.js';

/** The text of one period, or of a range of days or periods. */
export const spanText: ModeText = {
  hint({ unit, isRange }, options) {
    const hint = periodHint(unit, options);
    return isRange ? hint + RANGE_SEPARATOR + hint : hint;
  },

  print(days, { unit, isRange }, options) {
    const dates = days.map((day) => printPeriod(day, unit, options));
    if (!isRange || dates.length < 2) return dates[0] ?? '';
    if (days[1] === LAST_DAY && mayBeOpen('end', options)) {
      return printOpenRange('end', dates[0], options);
    }
    if (days[0] === FIRST_DAY && mayBeOpen('start', options)) {
      return printOpenRange('start', dates[1], options);
    }
    return dates.join(RANGE_SEPARATOR);
  },

  parse(text, { unit, isRange }, options) {
    const half = isRange && readHalf(text, unit, options);
    if (half) return half;
    const reading = joinReadings(
      isRange ? readRange(text, unit, options) : [readPeriod(text, unit, options)],
    );
    if (!reading.ok || unit === 'day') return reading;
    const rules = periodRulesOf(options);
    const [first, last = first] = reading.days.map((day) => periodOf(day, unit, rules));
    return { ...reading, days: [first.start, last.end] };
  },
};

/** Reads a range that lacks an end, if the text is worded as one. */
function readHalf(
  text: string,
  unit: Period,
  options: TextOptions,
): ValueTextReading | TextFailure | undefined {
  const half = readOpenRange(text, (end) => readRangeEnd(end, unit, options), options);
  if (!half?.ok) return half;
  const { open, complete } = half;
  const { start, end } = periodOf(half.end.date, unit, periodRulesOf(options));
  return { ok: true, days: open === 'end' ? [start, LAST_DAY] : [FIRST_DAY, end], complete, open };
}
