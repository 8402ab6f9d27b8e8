import type { PickerState } from '../picker-state.js';
import type { CalendarCell, CalendarGrid } from './calendar-grid.js';

/** The days of one weekday in one month that are selected or could be. */
export interface WeekdayColumn {
  readonly cells: readonly CalendarCell[];
  readonly state: 'checked' | 'unchecked' | 'mixed';
  /** Selects as much of the column as the rules allow, in one change. If nothing fits, clears it. */
  toggle(): void;
}

export function weekdayColumn(
  { validator, availability, selection, commands, options }: PickerState,
  grid: CalendarGrid,
  weekday: number,
): WeekdayColumn {
  const place = grid.weekdays.findIndex(({ index }) => index === weekday);
  // A day that is disabled only by `maxSelected` still belongs to the column.
  const checks = validator.checksFor([]);
  const isFree = (cell: CalendarCell) => !checks.day(cell.day, null) && availability.knows(cell);
  const cells = (options.activeMode().isList ? grid.rows : [])
    .flatMap(({ cells }) => cells[place] ?? [])
    .filter((cell) => !cell.outside && (cell.selected || isFree(cell)));
  const count = cells.filter(({ selected }) => selected).length;

  return {
    cells,
    state: !count ? 'unchecked' : count < cells.length ? 'mixed' : 'checked',
    toggle() {
      const current = selection.points();
      let next = current;
      for (const { day, selected } of cells) {
        const more = [...next, { day }];
        if (!selected && !validator.check(more, next)) next = more;
      }
      if (next === current) {
        next = current.filter(({ day }) => !cells.some((cell) => cell.day === day));
      }
      commands.select(next);
    },
  };
}
