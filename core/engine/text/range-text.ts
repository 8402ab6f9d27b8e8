import { MAX_DATE_LENGTH } from './read-unit.js';
import { refuse, say, type TextFailure, type TextOptions } from './text-options.js';

/** What is printed between the ends of a range. */
export const RANGE_SEPARATOR = ' – ';

/**
 * Reads the two ends of a range, in the order typed. Dashes also occur inside dates, so each
 * possible separator is tried, the unmistakable ones first, until `readEnd` accepts both sides.
 */
export function readRangeText<End extends { readonly ok: true }>(
  text: string,
  readEnd: (text: string) => End | TextFailure,
  options: TextOptions,
): { readonly ok: true; readonly ends: [End, End] } | TextFailure {
  if (text.length > MAX_DATE_LENGTH * 2) return refuse(options, 'textTooLong');
  const word = say(options, 'rangeWord').replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const plain = new RegExp(`\\s\\p{Pd}\\s|[~～〜]|(?<!\\p{sc=Latn})${word}(?!\\p{sc=Latn})`, 'giu');
  let failure: TextFailure | undefined;
  for (const separator of [plain, /\p{Pd}/gu]) {
    // No date has more than a few dashes of its own, and the limit keeps the time linear.
    for (const { 0: found, index } of [...text.matchAll(separator)].slice(0, 6)) {
      const sides = [text.slice(0, index), text.slice(index + found.length)];
      const [start, end] = sides.map((side) =>
        side.trim() ? readEnd(side) : refuse(options, 'missingEnd'),
      );
      if (start.ok && end.ok) return { ok: true, ends: [start, end] };
      if (separator === plain) failure ??= (start.ok ? end : start) as TextFailure;
    }
  }
  const whole = readEnd(text);
  return whole.ok ? refuse(options, 'missingEnd') : (failure ?? whole);
}
