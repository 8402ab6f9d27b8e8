import { pointsOf } from '../../engine/value/value.js';
import type { CalendarGrid } from './calendar-grid.js';
import type { DatepickerController } from '../datepicker-controller.js';

/** How much of a column of days is selected. */
export type ColumnState = 'checked' | 'unchecked' | 'mixed';

/** The days of one weekday in one month that are selected or could be. */
export function columnOf(controller: DatepickerController, grid: CalendarGrid, weekday: number) {
  const { parts } = controller;
  const place = grid.weekdays.findIndex(({ index }) => index === weekday);
  // A day that only a limit on the count keeps out still belongs to the column.
  const check = parts.validation.dayCheck([]);
  const cells = grid.rows
    .flatMap(({ cells }) => cells[place] ?? [])
    .filter(
      ({ outside, selected, day }) =>
        !outside && (selected || !(check(day, null) || parts.availability.awaits(day))),
    );
  const chosen = cells.filter(({ selected }) => selected).length;
  const state: ColumnState = !chosen ? 'unchecked' : chosen < cells.length ? 'mixed' : 'checked';
  return { cells, state };
}

/** Selects as much of a column as the rules allow, in one change. If nothing fits, clears it. */
export function toggleColumn(
  controller: DatepickerController,
  grid: CalendarGrid,
  weekday: number,
) {
  const { value, validation } = controller.parts;
  const { cells } = columnOf(controller, grid, weekday);
  const current = value.shown();
  let next = current;
  for (const { day, selected } of cells) {
    const more = [...next, ...pointsOf([day])];
    if (!selected && !validation.check(more, next)) next = more;
  }
  if (next === current) next = current.filter(({ day }) => !cells.some((cell) => cell.day === day));
  controller.picks.choose(next);
}
