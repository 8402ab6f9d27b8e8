import { memoize } from '../memoize.js';
import { dateFormatter } from './intl.js';
import type { WeekRule } from './week.js';

/** What a picker needs to know about a locale. */
export interface LocaleInfo extends WeekRule {
  /** The tag to give to `Intl`, with the calendar in it. */
  readonly tag: string;
  /** The Unicode calendar identifier, for `calendarSystem()`. */
  readonly calendar: string;
  /** 0 for Sunday to 6 for Saturday. */
  readonly weekend: readonly number[];
  readonly direction: 'ltr' | 'rtl';
}

interface WeekInfo {
  firstDay: number;
  weekend: number[];
}
type LocaleWithWeek = Intl.Locale & { getWeekInfo?(): WeekInfo; weekInfo?: WeekInfo };

// Regions, from Unicode CLDR. Not every browser has week data, and none has to give minimal days.
const SUNDAY_FIRST =
  'AG AS BD BR BS BT BW BZ CA CO DM DO ET GT GU HK HN ID IL IN IS JM JP KE KH KR LA MH MM MO MT MX MZ NI NP PA PE PH PK PR PT PY SA SG SV TH TT TW UM US VE VI WS YE ZA ZW';
const SATURDAY_FIRST = 'AF BH DJ DZ EG IQ IR JO KW LY OM QA SD SY';
const FRIDAY_WEEKEND = 'BH DZ EG IL IQ JO KW LY OM QA SA SD SY YE';
const FOUR_DAY_FIRST_WEEK =
  'AD AT AX BE BG CH CZ DE DK EE ES FI FJ FO FR GB GF GG GI GP GR HU IE IM IS IT JE LI LT LU MC MQ NL NO PL PT RE RU SE SJ SK SM VA';
const RTL_SCRIPTS = /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/;

/**
 * Describes a locale, with its own default calendar unless another is named.
 * Throws a `RangeError` for a malformed tag or an unsupported calendar.
 */
export const localeInfo = /* @__PURE__ */ memoize((tag: string, calendar?: string): LocaleInfo => {
  const locale: LocaleWithWeek = new Intl.Locale(tag, { calendar });
  const resolved = dateFormatter(String(locale), {}).resolvedOptions().calendar;
  // The ISO calendar is the Gregorian one, but Intl has no month names for it.
  if (resolved === 'iso8601') return localeInfo(tag, 'gregory');
  // Chinese and Korean years have names and leap months, which a typed number cannot express.
  if (resolved !== (locale.calendar ?? resolved) || /chinese|dangi/.test(resolved)) {
    throw new RangeError(`Unsupported calendar: ${locale.calendar}`);
  }
  const { region = '--', script = '' } = locale.maximize();
  const week = locale.getWeekInfo?.() ?? locale.weekInfo ?? regionalWeek(region);
  return {
    tag: String(locale),
    calendar: resolved,
    firstDay: week.firstDay % 7,
    minimalDays: FOUR_DAY_FIRST_WEEK.includes(region) ? 4 : 1,
    weekend: week.weekend.map((day) => day % 7),
    direction: RTL_SCRIPTS.test(script) ? 'rtl' : 'ltr',
  };
});

function regionalWeek(region: string): WeekInfo {
  const firstDay = SUNDAY_FIRST.includes(region) ? 7 : SATURDAY_FIRST.includes(region) ? 6 : 1;
  const weekend = { AF: [4, 5], IR: [5], IN: [7], UG: [7] }[region];
  return {
    firstDay: region === 'MV' ? 5 : firstDay,
    weekend: weekend ?? (FRIDAY_WEEKEND.includes(region) ? [5, 6] : [6, 7]),
  };
}
