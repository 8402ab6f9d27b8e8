import { dateFormatter } from '../calendar/intl.js';
import { instantsAt, wallTimeAt } from '../calendar/zone.js';
import type { DateContext } from '../date-context.js';

/** The name of the context's zone at an instant. */
export function zoneName(
  instant: number,
  timeZoneName: 'short' | 'longGeneric',
  { locale, timeZone }: DateContext,
): string {
  const parts = dateFormatter(locale.tag, { timeZone, timeZoneName }).formatToParts(
    new Date(instant),
  );
  return parts.find(({ type }) => type === 'timeZoneName')?.value ?? '';
}

/** What follows a time that occurs twice, such as ` EST`. Other times need nothing. */
export function zoneSuffix(instant: number, context: DateContext): string {
  const { day, time } = wallTimeAt(instant, context.timeZone);
  const isRepeated = instantsAt(day, time, context.timeZone).length > 1;
  return isRepeated ? ` ${zoneName(instant, 'short', context)}` : '';
}
