import type { IsoDay } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import type { WeekRule } from '../calendar/week.js';
import { wallTimeAt } from '../calendar/zone.js';
import { type MessageParams, printMessage } from '../message.js';
import { englishTextMessages, type TextMessages } from './text-messages.js';

/**
 * A pattern such as `dd.MM.yyyy`, or `Intl` options. It applies to formatting, parsing and the
 * placeholder.
 */
export type DateFormat = string | Intl.DateTimeFormatOptions;

/** How dates are printed and read. */
export interface TextOptions {
  /** A BCP 47 tag. */
  readonly locale: string;
  /** A Unicode calendar identifier. By default the locale's own. */
  readonly calendar?: string;
  /** Supplies a missing year or century. By default the system's day. */
  readonly today?: IsoDay;
  /** By default the locale's numeric form with a full year. */
  readonly format?: DateFormat;
  /** More formats that typed text may have. They are never printed. */
  readonly parseFormats?: readonly DateFormat[];
  /** How far into the past a two-digit year can reach. By default 80 years. */
  readonly twoDigitYearsBack?: number;
  /** By default ISO numbers, for weeks that start on the locale's first day. */
  readonly weekRule?: WeekRule;
  /** Which end of a range may be missing: `'end'` allows "from 4 March", and `true` either. */
  readonly openRange?: boolean | 'start' | 'end';
  /** The first month of the fiscal year, from 1 to 12, for quarters and years. */
  readonly fiscalYearStart?: number;
  /** Replacements for the English wording. */
  readonly messages?: Partial<TextMessages>;
}

/** Text that was refused. */
export interface TextFailure {
  readonly ok: false;
  /** A finished sentence that names the cause. */
  readonly reason: string;
  /** The message that `reason` was made from. */
  readonly code: Exclude<keyof TextMessages, 'rangeFrom' | 'rangeUntil'>;
}

export const localeOf = (options: TextOptions) => localeInfo(options.locale, options.calendar);

export const todayOf = (options: TextOptions): IsoDay =>
  options.today ?? wallTimeAt(Date.now()).day;

export const say = (options: TextOptions, code: keyof TextMessages, params?: MessageParams) =>
  printMessage(options.messages?.[code] ?? englishTextMessages[code], params);

export const refuse = (
  options: TextOptions,
  code: TextFailure['code'],
  params?: MessageParams,
): TextFailure => ({ ok: false, reason: say(options, code, params), code });
