import { printUnit, unitHint } from './layout.js';
import { joinReadings, type ModeText } from './mode-text.js';
import { MAX_DATE_LENGTH, type Reading, readUnit } from './read-unit.js';
import { refuse, type TextOptions } from './text-options.js';

/** The longest text that is read as a list: room for 1,000 dates in a long style. */
const MAX_LIST_LENGTH = 50_000;

/** The text of any number of days. */
export const listText: ModeText = {
  hint: (_, options) => `${unitHint('day', options)}; …`,
  print: (days, _, options) => days.map((day) => printUnit(day, 'day', options)).join('; '),
  parse: (text, _, options) => joinReadings(readList(text, options)),
};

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
