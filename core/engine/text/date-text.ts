import type { IsoDay } from '../calendar/iso-day.js';
import { printUnit } from './layout.js';
import { readUnit } from './read-unit.js';
import type { TextFailure, TextOptions } from './text-options.js';

/** Text that was read as one day. */
export interface DateTextReading {
  readonly ok: true;
  readonly date: IsoDay;
  /** Nothing was assumed, and further typing would not normally make it another date. */
  readonly complete: boolean;
}

/** Reads a typed or pasted day, or says why it cannot. Only bad options make it throw. */
export function parseDateText(text: string, options: TextOptions): DateTextReading | TextFailure {
  const result = readUnit(text, 'day', options);
  return result.ok ? { ok: true, date: result.date, complete: result.complete } : result;
}

/** Prints a day as the field shows it. */
export const formatDateText = (day: IsoDay, options: TextOptions): string =>
  printUnit(day, 'day', options);
