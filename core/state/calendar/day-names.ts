import {
  DEFAULT_LOCALE,
  defaultMonth as month,
  defaultWeekday as weekday,
} from '../../engine/calendar/default-locale.js';
import { dateFormatter } from '../../engine/calendar/intl.js';
import { type IsoDay, utcOf } from '../../engine/calendar/iso-day.js';

/** What a month of days prints in words. */
export const NAME_FORMATS = {
  full: { dateStyle: 'full' },
  month: { year: 'numeric', month: 'long' },
  long: { weekday: 'long' },
  short: { weekday: 'short' },
  narrow: { weekday: 'narrow' },
} as const;

export type NameStyle = keyof typeof NAME_FORMATS;

const ENGLISH: Record<NameStyle, (day: IsoDay) => string> = {
  full: (day) => `${weekday(day)}, ${month(day)} ${+day.slice(8)}, ${parseInt(day)}`,
  month: (day) => `${month(day)} ${parseInt(day)}`,
  long: weekday,
  short: (day) => weekday(day).slice(0, 3),
  narrow: (day) => weekday(day)[0],
};

/** Names days, their months or their weekdays. */
export function dayNamer(locale: string, style: NameStyle): (day: IsoDay) => string {
  if (locale === DEFAULT_LOCALE) return ENGLISH[style];
  const formatter = dateFormatter(locale, NAME_FORMATS[style]);
  return (day) => formatter.format(utcOf(day));
}
