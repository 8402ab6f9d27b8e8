import fc from 'fast-check';
import { CALENDARS, daysFrom } from '../calendar/days.fixture.js';
import { calendarSystem } from '../calendar/calendar-system.js';
import { addDays } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import type { AnyDatepickerMode } from '../modes/mode.js';
import { ALL_LOCALES } from './locales.fixture.js';
import { formatValueText, parseValueText } from './value-text.js';

const today = '2026-12-20';
const year = 'numeric';
/** Lengths in days that keep the ends in one month, in one year or in neither, more often than not. */
const LENGTHS = [2, 45, 800];

type Style = [AnyDatepickerMode, 'day' | 'month' | 'year', Intl.DateTimeFormatOptions];

const STYLES: Style[] = [
  ['range', 'day', { dateStyle: 'full' }],
  ['range', 'day', { dateStyle: 'long' }],
  ['range', 'day', { dateStyle: 'medium' }],
  ['range', 'day', { dateStyle: 'short' }],
  ['range', 'day', {}],
  ['month-range', 'month', { year, month: 'long' }],
  ['month-range', 'month', { year, month: 'numeric' }],
  ['year-range', 'year', { year }],
];

/**
 * Here `Intl` prints one text for two ranges: it drops the first month, or swaps the day and the
 * month of the field's own form. No parser can tell which was meant.
 */
const AMBIGUOUS = /^(sw|kn|ti)\b/;

/** The printed ranges that are not read as their own days. */
function lostRanges(locale: string, seed: number, calendar?: string): string[] {
  const system = calendarSystem(localeInfo(locale, calendar).calendar);
  const starts = fc.sample(fc.noBias(daysFrom('2012-01-01', '2040-01-01')), { numRuns: 3, seed });
  return STYLES.flatMap(([mode, unit, style]) => {
    const formatter = new Intl.DateTimeFormat(locale, { ...style, calendar, timeZone: 'UTC' });
    return starts.flatMap((start, index) => {
      const end = addDays(start, LENGTHS[index]);
      const days = [system.spanOf(start, unit).start, system.spanOf(end, unit).end];
      if (system.spanOf(start, unit).end >= end) return [];
      const text = formatter.formatRange(new Date(start), new Date(end));
      // Some engines compare Gregorian months in any calendar, and print only one end.
      if (text === formatter.format(new Date(start))) return [];
      const reading = parseValueText(text, mode, { locale, calendar, today });
      const found = reading.ok ? `${reading.days}` : reading.code;
      return found === `${days}` ? [] : `${locale} ${text}: ${found}`;
    });
  });
}

describe('a range as Intl prints it', () => {
  // Learning a locale's patterns takes a while, so languages with three-letter codes are left out.
  const locales = [
    ...ALL_LOCALES.filter((locale) => /^..(-|$)/.test(locale)),
    'es-AR',
    'es-CO',
    'zh-SG',
  ];

  it('is read in every locale and style', () => {
    const clear = locales.filter((locale) => !AMBIGUOUS.test(locale));
    expect(clear.flatMap((locale, seed) => lostRanges(locale, seed))).toEqual([]);
  });

  for (const calendar of CALENDARS) {
    it(`is read in the ${calendar} calendar`, () => {
      const some = ['en', 'fr', 'ja', 'ar-EG', 'zh-TW'];
      expect(some.flatMap((locale, seed) => lostRanges(locale, seed, calendar))).toEqual([]);
    });
  }

  it("follows Intl's order where a range has another than a date", () => {
    expect(parseValueText('3/4/2026–3/9/2026', 'range', { locale: 'en-CA' })).toEqual(
      jasmine.objectContaining({ days: ['2026-03-04', '2026-03-09'] }),
    );
  });

  it('is refused as ambiguous if the hint would read it otherwise', () => {
    expect(parseValueText('3/4/26 – 3/9/26', 'range', { locale: 'kn', today })).toEqual(
      jasmine.objectContaining({ code: 'ambiguousDate' }),
    );
  });

  it("never takes the place of the field's own text", () => {
    const days = ['2026-03-04', '2026-05-09'];
    const lost = locales.filter((locale) => {
      const reading = parseValueText(formatValueText(days, 'range', { locale }), 'range', {
        locale,
      });
      return !reading.ok || `${reading.days}` !== `${days}`;
    });
    expect(lost).toEqual([]);
  });
});
