import { createCalendar } from '../calendar/calendar.js';
import type { DatepickerFeature, Features } from './features.js';

/** The calendar's logic, from the start. A lazy picker leaves it out, and gets it with its panel. */
export function withCalendar(): DatepickerFeature {
  return { calendar: createCalendar } satisfies Features;
}
