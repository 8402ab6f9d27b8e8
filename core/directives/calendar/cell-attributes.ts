import type { Attributes } from '../../dom/attribute-writer.js';
import { type DaySpan, holds, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import type { SharedMarks } from './cell-marks.js';

/** All that a cell is drawn from. */
export interface CellState {
  readonly cell: CalendarCell | null;
  readonly marks: SharedMarks;
  readonly isActive: boolean;
  readonly isPreviewed: boolean;
}

/** A cell's attributes, all but `tabindex`. */
export function attributesOf({ cell, marks, isActive, isPreviewed }: CellState): Attributes {
  const { range, words } = marks;
  const isStart = isAt(cell, range?.start);
  const isEnd = isAt(cell, range?.end) && !marks.anchor;
  const isCompared = meets(cell, marks.comparison);
  const saysSelected = cell?.selected && !isStart && !isEnd && !(isActive && marks.justPicked);
  // Orca speaks neither `aria-current` nor `aria-selected`. Tests find a cell by its name, which
  // must not depend on the day they run, so these go in the description.
  const states = join(cell?.today && words.today, saysSelected && words.selected);
  const hidesSelected = cell?.selected && !isActive && marks.hidesSelection;
  return {
    'data-slot': cell && 'cell',
    'data-date': cell?.view === 'day' && cell.day,
    'data-period': cell?.view !== 'day' && cell?.start,
    'data-today': cell?.today,
    'data-outside': cell?.outside,
    'data-weekend': cell?.weekend,
    'data-holiday': !!cell?.holiday,
    'data-disabled': cell?.disabled,
    'data-selected': range ? isStart || isEnd : cell?.selected,
    'data-in-range': meets(cell, range),
    'data-range-start': isStart,
    'data-range-end': isEnd,
    'data-preview': isPreviewed,
    'data-comparison': isCompared,
    title: cell?.tooltip,
    // Colour alone tells a range's ends and the comparison apart, so the name says them too.
    'aria-label': join(
      cell?.label,
      isStart && words.startDate,
      isEnd && words.endDate,
      isCompared && words.inComparison,
    ),
    'aria-description': states && join(states, cell?.tooltip),
    'aria-selected': cell && !hidesSelected && String(cell.selected),
    'aria-disabled': cell?.disabled && 'true',
    'aria-current': cell?.today && 'date',
  };
}

const join = (...texts: unknown[]) => texts.filter(Boolean).join(', ');
export const meets = (cell: DaySpan | null, span: DaySpan | null) =>
  !!cell && !!span && overlaps(cell, span);
export const isAt = (cell: DaySpan | null, day?: IsoDay) => !!cell && !!day && holds(cell, day);
