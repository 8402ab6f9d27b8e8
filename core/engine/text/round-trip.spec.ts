import fc from 'fast-check';
import { CALENDARS, daysFrom } from '../calendar/days.fixture.js';
import { FIRST_DAY, isIsoDay, LAST_DAY } from '../calendar/iso-day.js';
import type { DatepickerMode } from '../modes/mode.js';
import { formatDateText, parseDateText } from './date-text.js';
import { ALL_LOCALES } from './locales.fixture.js';
import type { TextOptions } from './text-options.js';
import { formatValueText, parseValueText } from './value-text.js';

const today = '2026-12-20';
const PERIODS: DatepickerMode[] = ['week', 'month', 'quarter', 'year'];
const STYLES: Intl.DateTimeFormatOptions[] = [
  {},
  { dateStyle: 'short' },
  { dateStyle: 'medium' },
  { dateStyle: 'long' },
];
const sample = (days: fc.Arbitrary<string>, numRuns: number, seed: number) =>
  fc.sample(fc.noBias(days), { numRuns, seed });

/** The field's own texts that do not read back, in every mode. */
function lostTexts(options: TextOptions, seed: number): string[] {
  const recent = sample(daysFrom('1860-01-01', '2100-01-01'), 2, seed);
  const days = [FIRST_DAY, '0099-12-31', LAST_DAY, ...recent, ...sample(daysFrom(), 2, seed)];
  return days.flatMap((day) =>
    [...PERIODS, 'single' as const].flatMap((mode) => {
      const text = formatValueText([day], mode, options);
      const result = parseValueText(text, mode, options);
      const found = result.ok && result.days[0] <= day && day <= (result.days[1] ?? result.days[0]);
      return found ? [] : `${options.locale} ${mode} ${day}: ${text}`;
    }),
  );
}

describe('text in every locale', () => {
  it('reads at least 99% of what Intl prints in four styles, and never a wrong day', () => {
    const misread: string[] = [];
    let [printed, read] = [0, 0];
    ALL_LOCALES.forEach((locale, seed) => {
      for (const style of STYLES) {
        const formatter = new Intl.DateTimeFormat(locale, { ...style, timeZone: 'UTC' });
        for (const day of sample(daysFrom('1947-01-01', '2044-12-31'), 6, seed)) {
          const text = formatter.format(new Date(day));
          const result = parseDateText(text, { locale, today });
          printed++;
          if (result.ok) read++;
          if (result.ok && result.date !== day) misread.push(`${locale} ${text}: ${result.date}`);
        }
      }
    });
    expect(ALL_LOCALES.length).toBeGreaterThanOrEqual(150);
    expect(misread).toEqual([]);
    expect(read / printed).toBeGreaterThanOrEqual(0.99);
  });

  it('reads back all of its own text, from the year 1 to 9999', () => {
    expect(ALL_LOCALES.flatMap((locale, seed) => lostTexts({ locale, today }, seed))).toEqual([]);
  });

  for (const calendar of CALENDARS) {
    it(`reads back its own text in the ${calendar} calendar`, () => {
      // The last three have the year of the week in some of their patterns.
      const locales = ['en', 'de', 'ja', 'he', 'ar-EG', 'zh-TW', 'am', 'gl', 'my', 'te'];
      expect(
        locales.flatMap((locale, seed) => lostTexts({ locale, calendar, today }, seed)),
      ).toEqual([]);
    });
  }

  it('follows a Hebrew month name through leap and common years', () => {
    const options = { locale: 'en', calendar: 'hebrew', today };
    const texts = ['1 Adar I 5784', '1 Adar II 5784', '15 Nisan 5784', '15 Nisan 5785'];
    expect(texts.map((text) => (parseDateText(text, options) as { date?: string }).date)).toEqual([
      '2024-02-10',
      '2024-03-11',
      '2024-04-23',
      '2025-04-13',
    ]);
  });

  it('prints a day from before the era as an ISO date', () => {
    expect(formatDateText('1900-03-04', { locale: 'zh-TW', calendar: 'roc' })).toBe('1900-03-04');
  });
});

describe('arbitrary text', () => {
  it('gives days or a finished reason, and never throws', () => {
    const piece = fc.oneof(
      fc.nat(40).map(String),
      fc.nat(99_999_999).map(String),
      fc.constantFrom(
        ...'/-.,;:~–年月 ',
        ' to ',
        '2026',
        '0000',
        'mar',
        'th',
        'W',
        'Q',
        'T1:00',
        'AH',
        'R',
        'constructor',
      ),
      fc.string({ unit: 'binary', maxLength: 3 }),
    );
    const property = fc.property(
      fc.array(piece, { maxLength: 9 }).map((pieces) => pieces.join('')),
      fc.constantFrom<DatepickerMode>(...PERIODS, 'single', 'range', 'multiple', 'month-range'),
      fc.constantFrom('en', 'de', 'ky', 'vi', 'fa', 'th', 'ja-u-ca-japanese', 'he-u-ca-hebrew'),
      (text, mode, locale) => {
        const result = parseValueText(text, mode, { locale, today });
        return result.ok ? result.days.every(isIsoDay) : !/[{}]|undefined/.test(result.reason);
      },
    );
    expect(fc.check(property, { seed: 7, numRuns: 5000 }).counterexample).toBeNull();
  });
});
