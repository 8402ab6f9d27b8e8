import { calendarSystem, type CalendarSystem, fiscalCalendar } from './calendar/calendar-system.js';
import { DEFAULT_LOCALE } from './calendar/default-locale.js';
import { localeInfo, type LocaleInfo } from './calendar/locale.js';
import type { PeriodRules } from './calendar/period.js';
import { isoWeekRule } from './calendar/week.js';
import { offsetAt } from './calendar/zone.js';
import { DEV_MODE } from './dev-mode.js';
import { guarded } from './guarded.js';
import { type Message, type MessageParams, printMessage } from './message.js';
import type { DatepickerMessages } from './messages.js';
import { englishPickerMessages, type PickerMessages } from './messages/picker-messages.js';
import { fail, invalid, type Report, wholeNumber, wrongAnswer } from './report.js';
import { type DateFormat, formatDateText, type TextOptions } from './text/index.js';
import { dateAdapter } from './value/date-adapter.js';
import type { OpenRangeOption } from './value/open-range.js';
import type { ValueAdapter } from './value/value-adapter.js';

/** How dates are read, printed and placed in time. */
export interface ContextOptions {
  /** A BCP 47 tag. Names, order, digits, first weekday, weekend and direction follow it. */
  locale?: string;
  /** A Unicode calendar such as `hebrew`, in place of the locale's own. Values stay Gregorian. */
  calendar?: string;
  /** An IANA zone, in place of the date library's default or the system's. */
  timeZone?: string;
  /** The first day of the week, from 0 for Sunday to 6 for Saturday. */
  weekStart?: number;
  /** Whether weeks are numbered by ISO 8601, the default, or by the locale's rule. */
  weekNumbering?: 'iso' | 'locale';
  /** The month with which quarters and years begin, from 1 to 12. 1 by default. */
  fiscalYearStart?: number;
  /** `Intl` options or a pattern such as `dd.MM.yyyy`, for printing and for reading. */
  format?: DateFormat;
  /** More formats that typed text may have. They are never printed. */
  parseFormats?: readonly DateFormat[];
  /** How far back a two-digit year can lie. 80 by default; 99 suits birthdays. */
  twoDigitYearsBack?: number;
  /** Lets a range lack its `'start'`, its `'end'`, or with `true` either one. Off by default. */
  openRange?: OpenRangeOption;
  /** Replacements for any of the English texts. */
  messages?: Partial<DatepickerMessages>;
  /** Converts the app's date type. Native `Date` by default. */
  valueAdapter?: ValueAdapter<unknown>;
}

/** The options resolved, and checked once. */
export interface DateContext extends PeriodRules {
  readonly locale: LocaleInfo;
  readonly calendar: CalendarSystem;
  readonly timeZone: string | undefined;
  readonly adapter: ValueAdapter<unknown>;
  /** What the text functions need. */
  readonly text: TextOptions;
  readonly report: Report;
  /** Prints a message of the picker. */
  say(key: keyof PickerMessages, params?: MessageParams): string;
  /** Prints a message of a feature that brings its own English. */
  sayFrom<K extends keyof DatepickerMessages>(
    english: Record<K, Message>,
    key: K,
    params?: MessageParams,
  ): string;
}

/** Resolves the options. A bad one throws, unless `report` takes it. */
export function createContext(options: ContextOptions, report = fail): DateContext {
  /** The option, if `use` accepts it. */
  function accepted<K extends keyof ContextOptions>(
    name: K,
    expected: string | false,
    use: (value: NonNullable<ContextOptions[K]>) => unknown,
    fallback?: ContextOptions[K],
  ): ContextOptions[K] | undefined {
    const value = options[name] ?? fallback;
    try {
      if (value != null) use(value);
      return value;
    } catch (cause) {
      report(
        invalid(name, value, DEV_MODE && `${name} ${JSON.stringify(value)} is not ${expected}.`),
        cause,
      );
      return undefined;
    }
  }

  const tag =
    accepted('locale', DEV_MODE && 'a BCP 47 tag such as "en-US"', localeInfo) ?? DEFAULT_LOCALE;
  const locale = localeInfo(
    tag,
    accepted('calendar', DEV_MODE && 'a supported calendar such as "hebrew"', (id) =>
      localeInfo(tag, id),
    ),
  );
  const firstDay = wholeNumber('weekStart', options.weekStart, 0, 6, report) ?? locale.firstDay;
  const weekRule =
    options.weekNumbering === 'locale'
      ? { firstDay, minimalDays: locale.minimalDays }
      : isoWeekRule(firstDay);
  const fiscalYearStart =
    wholeNumber('fiscalYearStart', options.fiscalYearStart, 1, 12, report) ?? 1;
  const tryFormat = (format: DateFormat) =>
    formatDateText('2000-01-01', { locale: locale.tag, format });
  const adapter = options.valueAdapter ?? dateAdapter;
  const sayFrom: DateContext['sayFrom'] = (english, key, params) =>
    printMessage(options.messages?.[key] ?? english[key], params);

  return {
    locale,
    calendar: calendarSystem(locale.calendar),
    fiscal: fiscalCalendar(locale.calendar, fiscalYearStart),
    timeZone: accepted(
      'timeZone',
      DEV_MODE && 'an IANA zone such as "Europe/Paris"',
      (id) => offsetAt(0, id),
      adapter.defaultTimeZone?.(),
    ),
    weekRule,
    adapter: {
      read: guarded('valueAdapter.read', report, undefined, (value) => {
        const reading = adapter.read(value) || undefined;
        if (reading && typeof reading !== 'object') {
          throw wrongAnswer(reading, DEV_MODE && 'it must give { day } or { instant }.');
        }
        return reading;
      }),
      write: (date, previous) => adapter.write(date, previous),
    },
    text: {
      locale: locale.tag,
      weekRule,
      fiscalYearStart,
      openRange: accepted('openRange', DEV_MODE && 'true, false, "start" or "end"', (value) => {
        if (![true, false, 'start', 'end'].includes(value)) throw RangeError();
      }),
      messages: options.messages,
      twoDigitYearsBack: wholeNumber('twoDigitYearsBack', options.twoDigitYearsBack, 0, 99, report),
      format: accepted(
        'format',
        DEV_MODE && 'Intl options or a pattern such as "dd.MM.yyyy"',
        tryFormat,
      ),
      parseFormats: accepted('parseFormats', DEV_MODE && 'a list of formats', (all) =>
        all.forEach(tryFormat),
      ),
    },
    report,
    say: (key, params) => sayFrom(englishPickerMessages, key, params),
    sayFrom,
  };
}
