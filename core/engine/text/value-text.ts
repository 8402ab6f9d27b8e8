import type { IsoDay } from '../calendar/iso-day.js';
import { modeOf } from '../modes/mode-of.js';
import type { AnyDatepickerMode, Mode } from '../modes/mode.js';
import { listText } from './list-text.js';
import { singleText, type ValueTextReading } from './mode-text.js';
import { spanText } from './span-text.js';
import type { TextFailure, TextOptions } from './text-options.js';

const textOf = ({ hasEnds, isList }: Mode) => (hasEnds ? spanText : isList ? listText : singleText);

/** Reads a field's text in any mode. The ends of a range stay in the order typed. */
export function parseValueText(
  text: string,
  mode: AnyDatepickerMode,
  options: TextOptions,
): ValueTextReading | TextFailure {
  return textOf(modeOf(mode)).parse(text, modeOf(mode), options);
}

/** Prints days, in the shape that `parseValueText` gives, as the field shows them. */
export function formatValueText(
  days: readonly IsoDay[],
  mode: AnyDatepickerMode,
  options: TextOptions,
): string {
  return textOf(modeOf(mode)).print(days, modeOf(mode), options);
}

/** What to type in a mode, such as `MM/DD/YYYY`. */
export function formatHint(mode: AnyDatepickerMode, options: TextOptions): string {
  return textOf(modeOf(mode)).hint(modeOf(mode), options);
}
