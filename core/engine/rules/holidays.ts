import type { IsoDay } from '../calendar/iso-day.js';
import type { DateContext } from '../date-context.js';
import { DEV_MODE } from '../dev-mode.js';
import { invalid, wrongAnswer } from '../report.js';
import { type DateInput, localDate, readOption } from '../value/date-point.js';

/**
 * A list of holidays, or a function that returns a day's holiday name. Read its `date` with the
 * local getters, such as `getDate()`.
 */
export type HolidayProvider<D = Date> =
  | readonly { readonly date: DateInput<D>; readonly name: string }[]
  | ((date: Date, day: IsoDay) => string | null | undefined);

/** A lookup of a day's holiday name. Holidays that share a day share the text. */
export function compileHolidays(
  provider: HolidayProvider<unknown> | null | undefined,
  context: DateContext,
): (day: IsoDay) => string | null {
  if (typeof provider === 'function') {
    return (day) => {
      const name = provider(localDate(day), day) || null;
      if (name && typeof name !== 'string') {
        throw wrongAnswer(name, DEV_MODE && 'it must give a name, or null.');
      }
      return name;
    };
  }
  const names = new Map<IsoDay | undefined, string>();
  for (const holiday of [provider ?? []].flat()) {
    if (!holiday?.name) {
      context.report(
        invalid(
          'holidays',
          holiday,
          DEV_MODE && 'holidays must be a list of { date, name }, or a function.',
        ),
      );
      continue;
    }
    const day = readOption('holidays', holiday.date, context)?.day;
    names.set(day, names.has(day) ? `${names.get(day)}, ${holiday.name}` : holiday.name);
  }
  return (day) => names.get(day) ?? null;
}
