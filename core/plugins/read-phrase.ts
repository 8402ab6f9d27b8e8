import type { Period } from '../engine/calendar/period.js';
import { memoize } from '../engine/memoize.js';
import { fold } from '../engine/text/fold.js';

/** A distance from today. `named` is set for words such as "next month", which hold no number. */
export interface Phrase {
  readonly count: number;
  readonly unit: Period;
  readonly named: boolean;
}

const UNITS: readonly Period[] = ['day', 'week', 'month', 'quarter', 'year'];
const STYLES = ['long', 'short', 'narrow'] as const;
/** The distances that some language has a word for. */
const NAMED_COUNTS = [0, 1, -1, 2, -2, 3, -3];
const MAX_LENGTH = 60;
const MAX_DIGITS = 3;

const formatters = /* @__PURE__ */ memoize((locale: string) =>
  STYLES.map((style) =>
    (['auto', 'always'] as const).map(
      (numeric) => new Intl.RelativeTimeFormat(locale, { style, numeric }),
    ),
  ),
);

/** Case, accents, spacing and punctuation make no difference. A sign before a number does. */
const essence = (text: string) =>
  fold(text)
    .replace(/[-−](?=\d)/g, '<')
    .replace(/[^\p{L}\p{M}\d<+]/gu, '');

/**
 * Reads "tomorrow" or "in 3 days" by asking `Intl` to print each distance that the text could be,
 * which gets every plural and case right with no word list. Text that two distances share is not read.
 */
export function readPhrase(text: string, locale: string): Phrase | undefined {
  if (text.length > MAX_LENGTH || !/\p{L}/u.test(text)) return undefined;
  const numbers = fold(text).match(/\d+/g) ?? [];
  if (numbers.length > 1 || numbers.some((digits) => digits.length > MAX_DIGITS)) return undefined;
  const counts = numbers.length ? [Number(numbers[0]), -Number(numbers[0])] : NAMED_COUNTS;
  const typed = essence(text);

  for (const formats of formatters(locale)) {
    const found = UNITS.flatMap((unit) =>
      counts
        .filter((count) => formats.some((format) => essence(format.format(count, unit)) === typed))
        .map((count) => ({ count, unit, named: !numbers.length })),
    );
    if (found.length) return found.length === 1 ? found[0] : undefined;
  }
  return undefined;
}
