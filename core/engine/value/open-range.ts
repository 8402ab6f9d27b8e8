import { FIRST_DAY, LAST_DAY } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import type { Points, ValueShape } from '../modes/mode.js';
import { mayBeOpen, type OpenEnd } from '../text/open-range.js';
import type { DatePoint } from './date-point.js';

/** Which end a range may lack: `'end'` allows "from 4 March", `'start'` "until 9 March", and `true` both. */
export type OpenRangeOption = boolean | 'start' | 'end';

/** Whether a mode's value may lack an end, under the present options. */
export const allowsOpen = (end: OpenEnd, mode: ValueShape, context: DateContext): boolean =>
  !!mode.isRange && mayBeOpen(end, context.text);

/** The range that lacks one end, and has a date at the other. */
export const openRange = (end: OpenEnd, date: DatePoint): Points =>
  end === 'end'
    ? [date, { day: LAST_DAY, isOpen: true }]
    : [{ day: FIRST_DAY, isOpen: true }, date];

/** The open range of two ends of which exactly one is set, if such a range is allowed. */
export function openRangeOf(
  [start, end]: readonly (DatePoint | undefined)[],
  mode: ValueShape,
  context: DateContext,
): Points | undefined {
  const missing = start ? 'end' : 'start';
  return !start !== !end && allowsOpen(missing, mode, context)
    ? openRange(missing, (start ?? end)!)
    : undefined;
}

/** The end that a range lacks, if it is open. */
export const openEndOf = ([start, end]: Points): OpenEnd | undefined =>
  start?.isOpen ? 'start' : end?.isOpen ? 'end' : undefined;

/** The dates of a value, without the end that an open range lacks. */
export const datesIn = (points: Points): Points => points.filter(({ isOpen }) => !isOpen);
