// The first use of `Intl` on a page takes about 20 ms, which is longer than a picker needs to start.
// So what it takes to show, open and pick in Angular's default locale is written out here, as Angular
// does for its pipes. Specs hold each fact equal to `Intl`'s.
import { type IsoDay, weekdayOf } from './iso-day.js';

export const DEFAULT_LOCALE = 'en-US';

export const DEFAULT_INFO = {
  tag: DEFAULT_LOCALE,
  calendar: 'gregory',
  firstDay: 0,
  minimalDays: 1,
  weekend: [6, 0],
  direction: 'ltr',
} as const;

export const DEFAULT_NUMERIC_DATE = 'M/d/y';
export const DEFAULT_LONG_DATE = 'MMMM d, y';

const WEEKDAYS = 'Sunday Monday Tuesday Wednesday Thursday Friday Saturday';
const MONTHS =
  'January February March April May June July August September October November December';

export const defaultWeekday = (day: IsoDay): string => WEEKDAYS.split(' ')[weekdayOf(day)];
export const defaultMonth = (day: IsoDay): string => MONTHS.split(' ')[+day.slice(5, 7) - 1];
