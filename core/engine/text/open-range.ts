import { fold } from './fold.js';
import { MAX_DATE_LENGTH } from './read-unit.js';
import { refuse, say, type TextFailure, type TextOptions } from './text-options.js';

/** The end that an open range lacks. */
export type OpenEnd = 'start' | 'end';

/** Whether the options allow a range to lack an end. */
export const mayBeOpen = (open: OpenEnd, { openRange }: TextOptions): boolean =>
  openRange === true || openRange === open;

/** Words a range that lacks an end, given the text of its other end. */
export const printOpenRange = (open: OpenEnd, date: string, options: TextOptions): string =>
  say(options, open === 'end' ? 'rangeFrom' : 'rangeUntil', { date });

/** Reads a range with one end. It gives nothing if the text is not worded as one. */
export function readOpenRange<
  End extends { readonly ok: true; readonly complete: boolean },
  Failure extends { readonly ok: false } = never,
>(
  text: string,
  readEnd: (text: string) => End | TextFailure | NoInfer<Failure>,
  options: TextOptions,
): { ok: true; open: OpenEnd; end: End; complete: boolean } | TextFailure | undefined {
  if (text.length > MAX_DATE_LENGTH * 2) return undefined;
  const folded = fold(text);
  for (const open of ['end', 'start'] as const) {
    const [before, after = ''] = fold(printOpenRange(open, '\0', options)).split('\0');
    if (!folded.startsWith(before) || !folded.endsWith(after)) continue;
    const end = readEnd(folded.slice(before.length, folded.length - after.length));
    if (!end.ok) continue;
    return mayBeOpen(open, options)
      ? { ok: true, open, end, complete: end.complete }
      : refuse(options, 'missingEnd');
  }
  return undefined;
}
