import type { IsoDay } from '../calendar/iso-day.js';
import { type DatepickerMode, isRange, knownMode, MODE_UNITS, periodOf } from '../modes/mode.js';
import { periodHint, periodRulesOf, printPeriod, readPeriod } from './period-text.js';
import { RANGE_SEPARATOR, readRangeText } from './range-text.js';
import { MAX_DATE_LENGTH, readUnit } from './read-unit.js';
import type { UnitReading } from './resolve-fields.js';
import { refuse, type TextFailure, type TextOptions } from './text-options.js';

/** Text that was read as the value of a mode. */
export interface ValueTextReading {
  readonly ok: true;
  /** One day for `single`, the list for `multiple`, and the first and last day for the rest. */
  readonly days: IsoDay[];
  /** Nothing was assumed, and further typing would not normally change a date. */
  readonly complete: boolean;
}

/** The longest text that is read as a list: room for 1,000 dates in a long style. */
const MAX_LIST_LENGTH = 50_000;

/** What each date of a mode's text stands for. */
const periodFor = (mode: DatepickerMode) => MODE_UNITS[knownMode(mode)];

/** Reads a field's text in any mode. The ends of a range stay in the order typed. */
export function parseValueText(
  text: string,
  mode: DatepickerMode,
  options: TextOptions,
): ValueTextReading | TextFailure {
  const period = periodFor(mode);
  // An end with no year takes the other's, as in "Mar 4 – Mar 9, 2027".
  const read = (part: string, other?: UnitReading) =>
    readPeriod(part, period, options, other?.date);
  let readings: (UnitReading | TextFailure)[];
  if (isRange(mode)) {
    const range = readRangeText(text, read, options);
    readings = range.ok ? range.ends : [range];
  } else {
    readings = mode === 'multiple' ? readList(text, options) : [read(text)];
  }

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
function readList(text: string, options: TextOptions): (UnitReading | TextFailure)[] {
  if (text.length > MAX_LIST_LENGTH) return [refuse(options, 'textTooLong')];
  const readings: (UnitReading | TextFailure)[] = [];
  for (const entry of text.split(/[;；؛\n]/)) {
    if (!entry.trim()) continue;
    let reading = readUnit(entry, 'day', options);
    const pieces = reading.ok ? [] : entry.split(/[,，،、]/).filter((piece) => piece.trim());
    let pending = '';
    for (const [index, piece] of pieces.entries()) {
      if (index && !pending) readings.push(reading);
      const next = readUnit((pending += piece), 'day', options);
      // Once a bad date has run into the next one, its own failure says more.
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
  mode: DatepickerMode,
  options: TextOptions,
): string {
  const shown = isRange(mode) || mode === 'multiple' ? days : days.slice(0, 1);
  const period = periodFor(mode);
  return shown
    .map((day) => printPeriod(day, period, options))
    .join(isRange(mode) ? RANGE_SEPARATOR : '; ');
}

/** What to type in a mode, such as `MM/DD/YYYY`. */
export function formatHint(mode: DatepickerMode, options: TextOptions): string {
  const hint = periodHint(periodFor(mode), options);
  return isRange(mode) ? hint + RANGE_SEPARATOR + hint : mode === 'multiple' ? `${hint}; …` : hint;
}
