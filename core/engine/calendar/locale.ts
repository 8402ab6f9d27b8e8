import { memoize } from '../memoize.js';
import { DEFAULT_INFO, DEFAULT_LOCALE } from './default-locale.js';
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

// Two-letter regions, from Unicode CLDR. Not every browser has week data,
// and none has to give minimal days.
const SUNDAY_FIRST =
  'AGASBDBRBSBTBWBZCACODMDOETGTGUHKHNIDILINISJMJPKEKHKRLAMHMMMOMTMXMZNINPPAPEPHPKPRPTPYSASGSVTHTTTWUMUSVEVIWSYEZAZW';
const SATURDAY_FIRST = 'AFBHDJDZEGIQIRJOKWLYOMQASDSY';
const FRIDAY_WEEKEND = 'BHDZEGILIQJOKWLYOMQASASDSYYE';
const FOUR_DAY_FIRST_WEEK =
  'ADATAXBEBGCHCZDEDKEEESFIFJFOFRGBGFGGGIGPGRHUIEIMISITJELILTLUMCMQNLNOPLPTRERUSESJSKSMVA';
const RTL_SCRIPTS = /Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg/;

const isIn = (regions: string, region: string) => regions.match(/../g)?.includes(region);

/**
 * Describes a locale, with its own default calendar unless another is named.
 * Throws a `RangeError` for a malformed tag or an unsupported calendar.
 */
export const localeInfo = /* @__PURE__ */ memoize((tag: string, calendar?: string): LocaleInfo => {
  if (tag === DEFAULT_LOCALE && !calendar) return DEFAULT_INFO;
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
    minimalDays: isIn(FOUR_DAY_FIRST_WEEK, region) ? 4 : 1,
    weekend: week.weekend.map((day) => day % 7),
    direction: RTL_SCRIPTS.test(script) ? 'rtl' : 'ltr',
  };
});

function regionalWeek(region: string): WeekInfo {
  const firstDay = isIn(SUNDAY_FIRST, region) ? 7 : isIn(SATURDAY_FIRST, region) ? 6 : 1;
  const weekend = { AF: [4, 5], IR: [5], IN: [7], UG: [7] }[region];
  return {
    firstDay: region === 'MV' ? 5 : firstDay,
    weekend: weekend ?? (isIn(FRIDAY_WEEKEND, region) ? [5, 6] : [6, 7]),
  };
}
