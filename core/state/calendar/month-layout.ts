import type { DaySpan } from '../../engine/calendar/iso-day.js';
import type { Availability } from '../availability/availability.js';

/** A month that is to be drawn. */
export interface DrawnMonth extends DaySpan {
  /** Whether its availability is awaited. */
  readonly loading: boolean;
}

/**
 * Takes the place of paging, for months that scroll. It is handed in, so that a picker that pages
 * has none of its code. What it leaves `undefined` is decided as for paging.
 */
export interface MonthLayout {
  /** The month that the heading names. It need not hold the tab stop. */
  heading(): DaySpan[];
  /** The months that have a grid, in view or close to it. */
  drawn(availability: Availability): DrawnMonth[] | undefined;
  /** The days to load availability for. */
  toLoad(): DaySpan | undefined;
}
