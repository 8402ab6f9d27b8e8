import { MAX_DATE_LENGTH } from './read-unit.js';
import { refuse, say, type TextFailure, type TextOptions } from './text-options.js';

interface AnyFailure {
  readonly ok: false;
  readonly code: string;
}

/** What is printed between the ends of a range. */
export const RANGE_SEPARATOR = ' – ';

/**
 * Reads the two ends of a range, in the order typed. Dashes also occur inside dates, so each
 * possible separator is tried, the unmistakable ones first, until `readEnd` accepts both sides.
 * It is also given the other end, where that is known, to supply what one end leaves out.
 */
export function readRangeText<
  End extends { readonly ok: true },
  Failure extends AnyFailure = never,
>(
  text: string,
  readEnd: (text: string, other?: End) => End | TextFailure | NoInfer<Failure>,
  options: TextOptions,
): { readonly ok: true; readonly ends: [End, End] } | Failure | TextFailure {
  if (text.length > MAX_DATE_LENGTH * 2) return refuse(options, 'textTooLong');
  const word = say(options, 'rangeWord').replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');
  const plain = new RegExp(`\\s\\p{Pd}\\s|[~～〜]|(?<!\\p{sc=Latn})${word}(?!\\p{sc=Latn})`, 'giu');
  const read = (side: string, other?: End | AnyFailure) =>
    side.trim() ? readEnd(side, other?.ok ? other : undefined) : refuse(options, 'missingEnd');
  const whole = read(text);
  let failure: Failure | TextFailure | undefined;
  // The dashes of "04-03-2012" are its own, although "04-03" and "2012" could each be a day.
  for (const separator of whole.ok ? [plain] : [plain, /\p{Pd}/gu]) {
    // No date has more than a few dashes of its own, and the limit keeps the time linear.
    for (const { 0: found, index } of [...text.matchAll(separator)].slice(0, 6)) {
      const before = text.slice(0, index);
      const end = read(text.slice(index + found.length), read(before));
      const start = read(before, end);
      if (start.ok && end.ok) return { ok: true, ends: [start, end] };
      const cause = (start.ok ? end : start) as Failure | TextFailure;
      if (separator === plain || cause.code === 'noSuchDay') failure ??= cause;
    }
  }
  return whole.ok ? refuse(options, 'missingEnd') : (failure ?? whole);
}
