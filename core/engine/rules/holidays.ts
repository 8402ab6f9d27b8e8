import type { IsoDay } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { type DateInput, localDate, readOption } from '../value/date-point.js';

/** Names days: a list, or a function of a date whose local fields name the day. */
export type HolidayProvider<D = Date> =
  | readonly { readonly date: DateInput<D>; readonly name: string }[]
  | ((date: Date, day: IsoDay) => string | null | undefined);

/** A lookup of a day's holiday name. Holidays that share a day share the text. */
export function compileHolidays(
  provider: HolidayProvider<unknown> | null | undefined,
  context: DateContext,
): (day: IsoDay) => string | null {
  if (typeof provider === 'function') return (day) => provider(localDate(day), day) || null;
  if (provider && !Array.isArray(provider)) {
    context.report('holidays must be a list of { date, name }, or a function.');
    return () => null;
  }
  const names = new Map<IsoDay | undefined, string>();
  for (const { date, name } of provider ?? []) {
    const day = readOption('holidays', date, context)?.day;
    names.set(day, names.has(day) ? `${names.get(day)}, ${name}` : name);
  }
  return (day) => names.get(day) ?? null;
}
