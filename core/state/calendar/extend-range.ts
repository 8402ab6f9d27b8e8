import { type DaySpan, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import { periodOf } from '../../engine/calendar/period.js';
import { spanOfPoints } from '../../engine/value/date-point.js';
import { datesIn } from '../../engine/value/open-range.js';
import type { PickerState } from '../picker-state.js';
import type { Calendar } from './calendar.js';

/**
 * The end that stays when a cell of the selected range is moved, if the cell is an end. The one date
 * of an open range stays itself, so that moving from it gives the other end.
 */
export function endOpposite(
  cell: DaySpan,
  { options, selection }: PickerState,
): IsoDay | undefined {
  const { openEnd, points } = selection.selected();
  const range = spanOfPoints(datesIn(points));
  if (!range || openEnd) return undefined;
  const isAt = (day: IsoDay) =>
    overlaps(periodOf(day, options.activeMode().unit, options.context()), cell);
  return isAt(range.end) ? range.start : isAt(range.start) ? range.end : undefined;
}

/**
 * Holds the end from which Shift with an arrow key extends: the far end of the range whose end has
 * the focus, or else the focused cell. Says whether the key may move on.
 */
export function startExtending(calendar: Calendar, picker: PickerState): boolean {
  const { field, selection, validator } = picker;
  const rules = validator.rules();
  const cell = calendar.cellOf(calendar.activeDay());
  if (!cell || selection.anchor() || !field.status.editable()) return true;
  // Where one pick is a whole range, there is nothing to extend.
  if (rules.mode.pick({ day: cell.day }, selection.selected(), rules)) return true;
  const opposite = endOpposite(cell, picker);
  if (opposite) calendar.holdEnd(opposite);
  else calendar.activate(cell);
  return !!selection.anchor();
}
