import type { DaySpan, IsoDay } from '../../engine/calendar/iso-day.js';
import type { CalendarView } from '../options/datepicker-options.js';

/** One day, month, quarter or year in a grid. */
export interface CalendarCell extends DaySpan {
  /** What the cell is. */
  readonly view: CalendarView;
  /** The day that a pick on the cell names: its first, or its first within the limits. */
  readonly day: IsoDay;
  /** What the cell shows. */
  readonly text: string;
  /** Its full name, for assistive technology. */
  readonly label: string;
  /** Why it is unavailable, its holiday, or a plugin's text. */
  readonly tooltip: string | null;
  /** The name of the holiday on this day. */
  readonly holiday: string | null;
  /** Classes from plugins. */
  readonly classes: readonly string[];
  /** Whether it is today, or contains today. */
  readonly today: boolean;
  /** Whether it is a day of the locale's weekend. */
  readonly weekend: boolean;
  /** Whether it belongs to a neighbouring month. */
  readonly outside: boolean;
  /** Whether a pick on it would be refused. */
  readonly disabled: boolean;
  /** Whether it is part of the selection. */
  readonly selected: boolean;
}

/** A row of a grid. `null` stands for a place that is left empty. */
export interface CalendarRow {
  /** The week's number, where week numbers are shown. */
  readonly week: string | null;
  /** The cells, in order. */
  readonly cells: readonly (CalendarCell | null)[];
}

/** The head of a column of days. */
export interface CalendarWeekday {
  /** 0 for Sunday to 6 for Saturday. */
  readonly index: number;
  /** A name that fits the column. */
  readonly text: string;
  /** The weekday's full name. */
  readonly name: string;
}

/** One month of days, or one page of months, quarters or years. */
export interface CalendarGrid extends DaySpan {
  /** What the cells are. */
  readonly view: CalendarView;
  /** The grid's name, such as "March 2026". */
  readonly label: string;
  /** Empty unless the cells are days. */
  readonly weekdays: readonly CalendarWeekday[];
  /** The rows, in order. */
  readonly rows: readonly CalendarRow[];
  /** @internal Whether its availability is awaited. It is set where the grids differ in that. */
  readonly loading?: boolean;
}
