import { MAX_RANGE_LENGTH } from './range-text.js';
import { bareEnd, bareRange, bareStart, matchable, rangeWords, without } from './range-wording.js';
import { refuse, say, type TextFailure, type TextOptions } from './text-options.js';
import { escaped, patternOf } from './wording.js';

/** The end that an open range lacks. */
export type OpenEnd = 'start' | 'end';

/** A dash with nothing beyond it, or the `..` of ISO 8601 that a plain form submits. */
const DANGLING_DASH = { start: '^(?:[\\p{Pd}~～〜]|\\.\\./)', end: '(?:[\\p{Pd}~～〜]|/\\.\\.)$' };

/** Whether the options allow a range to lack an end. */
export const mayBeOpen = (open: OpenEnd, { openRange }: TextOptions): boolean =>
  openRange === true || openRange === open;

/** Words a range that lacks an end, given the text of its other end. */
export const printOpenRange = (open: OpenEnd, date: string, options: TextOptions): string =>
  say(options, open === 'end' ? 'rangeFrom' : 'rangeUntil', { date });

/** Reads a range with one end. It gives nothing if the text is not worded as one. */
export function readOpenRange<
  End extends { readonly ok: true; readonly complete: boolean },
  Failure extends { readonly ok: false; readonly code: string } = never,
>(
  typed: string,
  readEnd: (text: string) => End | TextFailure | NoInfer<Failure>,
  options: TextOptions,
): { ok: true; open: OpenEnd; end: End; complete: boolean } | TextFailure | Failure | undefined {
  if (typed.length > MAX_RANGE_LENGTH) return undefined;
  for (const open of ['end', 'start'] as const) {
    const text = bareRange(typed, options);
    const undashed = without(DANGLING_DASH[open], text);
    const bare = (open === 'end' ? bareStart : bareEnd)(undashed, options);
    // "De" also means "of", so a word counts only at the edge of the text.
    const atEdge = `^${rangeWords(options, 'from')}|${rangeWords(options, 'onwards')}$`;
    const isWorded = open === 'start' || without(atEdge, undashed) !== text;
    const date = dateInMessage(open, typed, options) ?? (bare !== text && isWorded && bare);
    const end = date && readEnd(date);
    if (!end) continue;
    if (end.ok) {
      // After a dash, the other end is probably still to come.
      const complete = end.complete && !(open === 'end' && undashed !== text);
      return mayBeOpen(open, options)
        ? { ok: true, open, end, complete }
        : refuse(options, 'missingEnd');
    }
    if (open === 'start' && mayBeOpen(open, options) && end.code === 'noSuchDay') return end;
  }
  return undefined;
}

/** The date of a text that is worded by the message for an open range. */
function dateInMessage(open: OpenEnd, typed: string, options: TextOptions): string | undefined {
  const [before, after = ''] = printOpenRange(open, '\0', options)
    .split('\0')
    .map((part) => escaped(matchable(part, options)));
  return matchable(typed, options).split(patternOf(`^${before}(.+)${after}$`))[1];
}
