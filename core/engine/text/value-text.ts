import { FIRST_DAY, type IsoDay, LAST_DAY } from '../calendar/iso-day.js';
import { type Period, periodOf } from '../calendar/period.js';
import { modeOf } from '../modes/mode-of.js';
import type { AnyDatepickerMode, Mode } from '../modes/mode.js';
import { mayBeOpen, type OpenEnd, printOpenRange, readOpenRange } from './open-range.js';
import { periodHint, periodRulesOf, printPeriod, readPeriod } from './period-text.js';
import { readRangeEnd } from './range-end.js';
import { RANGE_SEPARATOR } from './range-text.js';
import { readRange } from './read-range.js';
import { MAX_DATE_LENGTH, type Reading, readUnit } from './read-unit.js';
import { refuse, type TextFailure, type TextOptions } from './text-options.js';

/** Text that was read as the value of a mode. */
export interface ValueTextReading {
  readonly ok: true;
  /** One day for `single`, the list for `multiple`, and the first and last day for the rest. */
  readonly days: IsoDay[];
  /** Nothing was assumed, and further typing would not normally change a date. */
  readonly complete: boolean;
  /** The end that an open range lacks. Its day is 0001-01-01 or 9999-12-31. */
  readonly open?: OpenEnd;
}

/** The longest text that is read as a list: room for 1,000 dates in a long style. */
const MAX_LIST_LENGTH = 50_000;

/** How the dates of a value stand in one text. */
interface TextForm {
  read(text: string, period: Period, options: TextOptions): Reading[];
  join(dates: string[]): string;
  hint(date: string): string;
}

const TEXT_FORMS: Readonly<Record<Mode['textForm'], TextForm>> = {
  one: {
    read: (text, period, options) => [readPeriod(text, period, options)],
    join: ([date = '']) => date,
    hint: (date) => date,
  },
  range: {
    read: readRange,
    join: (dates) => dates.join(RANGE_SEPARATOR),
    hint: (date) => date + RANGE_SEPARATOR + date,
  },
  list: {
    read: (text, _, options) => readList(text, options),
    join: (dates) => dates.join('; '),
    hint: (date) => `${date}; …`,
  },
};

/** Reads a field's text in any mode. The ends of a range stay in the order typed. */
export function parseValueText(
  text: string,
  mode: AnyDatepickerMode,
  options: TextOptions,
): ValueTextReading | TextFailure {
  const { unit: period, textForm } = modeOf(mode);
  const half =
    textForm === 'range' &&
    readOpenRange(text, (end) => readRangeEnd(end, period, options), options);
  if (half) {
    if (!half.ok) return half;
    const { open, complete } = half;
    const { start, end } = periodOf(half.end.date, period, periodRulesOf(options));
    return {
      ok: true,
      days: open === 'end' ? [start, LAST_DAY] : [FIRST_DAY, end],
      complete,
      open,
    };
  }
  const readings = TEXT_FORMS[textForm].read(text, period, options);

  let days: IsoDay[] = [];
  let complete = true;
  for (const reading of readings) {
    if (!reading.ok) return reading;
    days.push(reading.date);
    complete &&= reading.complete;
  }
  if (period !== 'day') {
    const [first, last = first] = days.map((day) => periodOf(day, period, periodRulesOf(options)));
    days = [first.start, last.end];
  }
  return { ok: true, days, complete };
}

/** Semicolons and line breaks always end a date. A comma does once the date has its year. */
function readList(text: string, options: TextOptions): Reading[] {
  if (text.length > MAX_LIST_LENGTH) return [refuse(options, 'textTooLong')];
  const readings: Reading[] = [];
  for (const entry of text.split(/[;；؛\n]/)) {
    if (!entry.trim()) continue;
    let reading = readUnit(entry, 'day', options);
    const pieces = reading.ok ? [] : entry.split(/[,，،、]/).filter((piece) => piece.trim());
    let pending = '';
    for (const [index, piece] of pieces.entries()) {
      if (index && !pending) readings.push(reading);
      const next = readUnit((pending += piece), 'day', options);
      // If a bad date was joined with the next one, report the bad date's own error.
      if (index && !reading.ok && !next.ok && next.code === 'severalDates') break;
      reading = next;
      if (pending.length > MAX_DATE_LENGTH) break;
      pending = reading.ok && reading.hasYear ? '' : `${pending},`;
    }
    readings.push(reading);
    if (!reading.ok) break;
  }
  return readings.length ? readings : [readUnit('', 'day', options)];
}

/** Prints days, in the shape that `parseValueText` gives, as the field shows them. */
export function formatValueText(
  days: readonly IsoDay[],
  mode: AnyDatepickerMode,
  options: TextOptions,
): string {
  const { unit, textForm } = modeOf(mode);
  const dates = days.map((day) => printPeriod(day, unit, options));
  if (textForm === 'range' && dates.length > 1) {
    if (days[1] === LAST_DAY && mayBeOpen('end', options)) {
      return printOpenRange('end', dates[0], options);
    }
    if (days[0] === FIRST_DAY && mayBeOpen('start', options)) {
      return printOpenRange('start', dates[1], options);
    }
  }
  return TEXT_FORMS[textForm].join(dates);
}

/** What to type in a mode, such as `MM/DD/YYYY`. */
export function formatHint(mode: AnyDatepickerMode, options: TextOptions): string {
  const { unit, textForm } = modeOf(mode);
  return TEXT_FORMS[textForm].hint(periodHint(unit, options));
}
