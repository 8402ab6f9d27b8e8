import { dateFormatter } from '../../engine/calendar/intl.js';
import { type IsoDay, utcOf } from '../../engine/calendar/iso-day.js';
import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid, show } from '../../engine/report.js';
import type { DateFormat } from '../../engine/text/index.js';
import { printPattern } from '../../engine/text/pattern.js';
import type { Options } from '../options/options.js';

const DEFAULT: DateFormat = { year: 'numeric', month: 'long' };
const ANY_DAY = '2000-01-01';

/** Names the month of a day by `periodFormat`. A bad format is reported, and the default is used. */
export function monthPrinter(options: Options): (day: IsoDay) => string {
  const { locale, report } = options.context();
  const printerOf = (format: DateFormat) => (day: IsoDay) =>
    typeof format === 'string'
      ? printPattern(day, format, locale)
          .map(({ value }) => value)
          .join('')
      : dateFormatter(locale.tag, format).format(utcOf(day));

  const format = options.periodFormat || DEFAULT;
  try {
    printerOf(format)(ANY_DAY);
    return printerOf(format);
  } catch (cause) {
    const explanation =
      DEV_MODE &&
      `periodFormat ${show(format)} is not Intl options or a pattern such as "MMM yyyy".`;
    report(invalid('periodFormat', format, explanation), cause);
    return printerOf(DEFAULT);
  }
}
