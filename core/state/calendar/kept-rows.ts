import { holds, type IsoDay } from '../../engine/calendar/iso-day.js';
import type { CalendarGrid } from './calendar-grid.js';

/** How many of a grid's rows it takes to reach a day. It is 0 if the grid does not hold the day. */
export const rowsUpTo = ({ rows }: CalendarGrid, day: IsoDay): number =>
  rows.findIndex(({ cells }) => cells.some((cell) => cell && holds(cell, day))) + 1;

/**
 * Adds empty rows to a grid that has too few. A browser reports a removal before the move of the
 * focus that came with it, and a screen reader that loses its row leaves the grid.
 */
export function withRows(grid: CalendarGrid, count = 0): CalendarGrid {
  const { rows } = grid;
  if (rows.length >= count) return grid;
  const empty = { week: null, cells: rows[0].cells.map(() => null) };
  return withRows({ ...grid, rows: [...rows, empty] }, count);
}
