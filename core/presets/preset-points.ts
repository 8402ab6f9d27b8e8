import type { IsoDay } from '../engine/calendar/iso-day.js';
import { periodOf } from '../engine/calendar/period.js';
import { guarded } from '../engine/guarded.js';
import { rangeShape } from '../engine/modes/range-shape.js';
import type { Points } from '../engine/modes/mode.js';
import { DEV_MODE } from '../engine/dev-mode.js';
import { invalid, show } from '../engine/report.js';
import type { Rules } from '../engine/rules/rules.js';
import { END_OF_DAY } from '../engine/time/time-window.js';
import { allowsOpen, openEndOf } from '../engine/value/open-range.js';
import { readValue } from '../engine/value/value.js';
import { presetDates, type RangePreset } from './range-preset.js';

/** A preset as a value of a picker's mode, or `null` if that mode cannot hold it or the preset fails. */
export function presetPoints(
  preset: RangePreset,
  label: string,
  { context, mode }: Rules,
  { today, withTimes }: { today: IsoDay; withTimes: boolean },
): Points | null {
  const [start, end] = guarded(`the preset "${label}"`, context.report, [], () => {
    const range = preset.range(presetDates(today, new Date(), context));
    // An open preset is no mistake in a picker that cannot hold it.
    const ends = readValue(range, rangeShape, {
      ...context,
      text: { ...context.text, openRange: true },
    });
    if (!ends?.length) {
      throw Error(
        invalid('answer', range, DEV_MODE && `it must give { start, end }, not ${show(range)}.`),
      );
    }
    return ends;
  })();
  if (!end || mode.isList) return null;
  const openEnd = openEndOf([start, end]);
  if (openEnd && !allowsOpen(openEnd, mode, context)) return null;
  // A range takes any whole periods, and the other modes exactly one.
  const first = periodOf(start.day, mode.unit, context);
  const last = mode.isRange ? periodOf(end.day, mode.unit, context) : first;
  if ((first.start !== start.day && !start.isOpen) || (last.end !== end.day && !end.isOpen)) {
    return null;
  }
  if (!(withTimes && mode.hasTimes && mode.hasEnds)) return mode.arrange([start, end]);
  // Whole days run from the start of the first to the end of the last. These times are not the
  // app's own value, so they have no source, and may be moved within the limits.
  return [
    { time: 0, ...start, source: undefined },
    { time: END_OF_DAY, ...end, source: undefined },
  ];
}
