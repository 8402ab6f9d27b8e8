import { bareEnd, bareRange, bareStart, matchable, rangeWords, without } from './range-wording.js';
import { MAX_DATE_LENGTH } from './read-unit.js';
import { refuse, say, type TextFailure, type TextOptions } from './text-options.js';
import { EDGE, escaped, patternOf } from './wording.js';

interface AnyFailure {
  readonly ok: false;
  readonly code: string;
}

/** Where a text stands in its range. */
export interface EndPlace {
  readonly isStart: boolean;
  readonly otherText: string;
  /** What stands between the two ends. */
  readonly separator: string;
}

/** What is printed between the ends of a range. */
export const RANGE_SEPARATOR = ' – ';

export const MAX_RANGE_LENGTH = MAX_DATE_LENGTH * 2;

/** No date has more than a few dashes of its own, and the limit keeps the time linear. */
const MAX_CUTS = 8;
const DASH = '[\\p{Pd}−]';

/**
 * Reads the two ends of a range, in the order typed. Dashes also occur inside dates, so each
 * possible separator is tried, the unmistakable ones first, until `readEnd` accepts both sides.
 * It is also given the other end, where that is known, to supply what one end leaves out.
 */
export function readRangeText<
  End extends { readonly ok: true },
  Failure extends AnyFailure = never,
>(
  typed: string,
  readEnd: (text: string, other?: End, place?: EndPlace) => End | TextFailure | NoInfer<Failure>,
  options: TextOptions,
): { readonly ok: true; readonly ends: [End, End] } | Failure | TextFailure {
  if (typed.length > MAX_RANGE_LENGTH) return refuse(options, 'textTooLong');
  const worded = bareRange(typed, options);
  const text = without(rangeWords(options, 'between'), worded);

  function read(side: string, other?: End | AnyFailure, place?: EndPlace) {
    const bare = (place?.isStart === false ? bareEnd : bareStart)(side, options);
    if (!bare) return refuse(options, 'missingEnd');
    const known = other?.ok ? other : undefined;
    const reading = readEnd(bare, known, place);
    if (reading.ok || bare === side.trim()) return reading;
    // The word may belong to the end itself, as in "3 days from now".
    const asTyped = readEnd(side, known, place);
    return asTyped.ok ? asTyped : reading;
  }

  const whole = read(text);
  const plain = plainSeparator(options, text !== worded);
  let failure: Failure | TextFailure | undefined;
  // The dashes of "04-03-2012" are its own, although "04-03" and "2012" could each be a day.
  for (const source of whole.ok ? [plain] : [plain, DASH]) {
    const cuts = [...text.matchAll(patternOf(source))].slice(0, MAX_CUTS);
    for (const { 0: separator, index } of cuts) {
      const [before, after] = [text.slice(0, index), text.slice(index + separator.length)];
      const asStart = { isStart: true, otherText: after, separator };
      const asEnd = { isStart: false, otherText: before, separator };
      const end = read(after, read(before, undefined, asStart), asEnd);
      const start = read(before, end, asStart);
      if (start.ok && end.ok) return { ok: true, ends: [start, end] };
      const cause = (start.ok ? end : start) as Failure | TextFailure;
      if (source === plain || cause.code === 'noSuchDay') failure ??= cause;
    }
  }
  return whole.ok ? refuse(options, 'missingEnd') : (failure ?? whole);
}

/** What parts the ends of a range and is in no date. "And" does so only after "between". */
function plainSeparator(options: TextOptions, hasBetween: boolean): string {
  const words = rangeWords(options, 'until', 'to', 'onwards', hasBetween ? 'and' : 'to');
  const message = escaped(matchable(say(options, 'rangeWord'), options));
  return [
    // Before a dash it is part of the start, as "TO" is Uzbek for "am".
    `(?:${words}|${EDGE}${message}${EDGE})(?!\\s?${DASH})`,
    `\\s${DASH}+\\s|[~～〜→至]|->|(?<=[\\d日])ー(?=\\d)|\\.{2,}|…|(?<=\\d{4}-\\d\\d-\\d\\d(?:t[\\d:.+z-]{5,18})?)/`,
  ].join('|');
}
