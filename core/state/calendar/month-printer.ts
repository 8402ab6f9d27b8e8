import { dateFormatter } from '../../engine/calendar/intl.js';
import { type IsoDay, utcOf } from '../../engine/calendar/iso-day.js';
import { DEV_MODE } from '../../engine/dev-mode.js';
import { invalid, show } from '../../engine/report.js';
import { joinParts } from '../../engine/text/layout.js';
import { printPattern } from '../../engine/text/pattern.js';
import type { Options } from '../options/options.js';
import { dayNamer } from './day-names.js';

const ANY_DAY = '2000-01-01';

/** Names the month of a day by `periodFormat`. A bad format is reported, and the default is used. */
export function monthPrinter(options: Options): (day: IsoDay) => string {
  const { locale, report } = options.context();
  const format = options.periodFormat;
  if (!format) return dayNamer(locale.tag, 'month');
  const print = (day: IsoDay) =>
    typeof format === 'string'
      ? joinParts(printPattern(day, format, locale))
      : dateFormatter(locale.tag, format).format(utcOf(day));

  try {
    print(ANY_DAY);
    return print;
  } catch (cause) {
    const explanation =
      DEV_MODE &&
      `periodFormat ${show(format)} is not Intl options or a pattern such as "MMM yyyy".`;
    report(invalid('periodFormat', format, explanation), cause);
    return dayNamer(locale.tag, 'month');
  }
}
