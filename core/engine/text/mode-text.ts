import type { IsoDay } from '../calendar/iso-day.js';
import type { Mode } from '../modes/mode.js';
import { printUnit, unitHint } from './layout.js';
import type { OpenEnd } from './open-range.js';
import { type Reading, readUnit } from './read-unit.js';
import type { TextFailure, TextOptions } from './text-options.js';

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

/** How one kind of mode writes its days in a field. Each kind is apart, so that a picker can leave it out. */
export interface ModeText {
  hint(mode: Mode, options: TextOptions): string;
  print(days: readonly IsoDay[], mode: Mode, options: TextOptions): string;
  parse(text: string, mode: Mode, options: TextOptions): ValueTextReading | TextFailure;
}

/** The days of some readings, or the first failure among them. */
export function joinReadings(readings: readonly Reading[]): ValueTextReading | TextFailure {
  const days: IsoDay[] = [];
  let complete = true;
  for (const reading of readings) {
    if (!reading.ok) return reading;
    days.push(reading.date);
    complete &&= reading.complete;
  }
  return { ok: true, days, complete };
}

/** The text of one day. */
export const singleText: ModeText = {
  hint: (_, options) => unitHint('day', options),
  print: ([day], _, options) => (day ? printUnit(day, 'day', options) : ''),
  parse: (text, _, options) => joinReadings([readUnit(text, 'day', options)]),
};
