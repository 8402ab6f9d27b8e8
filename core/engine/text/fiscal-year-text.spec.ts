import fc from 'fast-check';
import { fiscalCalendar } from '../calendar/calendar-system.js';
import { addDays, FIRST_DAY, holds, LAST_DAY } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import { periodOf } from '../calendar/period.js';
import { isoWeekRule } from '../calendar/week.js';
import { formatHint, formatValueText, parseValueText } from './value-text.js';

const options = { locale: 'en-US', today: '2026-03-10', fiscalYearStart: 4 };

function read(text: string, mode: 'year' | 'quarter'): string {
  const reading = parseValueText(text, mode, options);
  return reading.ok ? reading.days[0] : reading.reason;
}

describe('The text of a fiscal year', () => {
  for (const text of ['2026/27', '2026/2027', '2026-27', 'FY 26/27', 'fy2026–27', '5/4/2026']) {
    it(`may be ${text}`, () => expect(read(text, 'year')).toBe('2026-04-01'));
  }

  for (const text of ['Q4 2026/27', '2026/27 Q4', 'q4 FY26-27']) {
    it(`may be in the quarter ${text}`, () => expect(read(text, 'quarter')).toBe('2027-01-01'));
  }

  it("is today's, for a quarter with no year", () => {
    expect(read('Q1', 'quarter')).toBe('2025-04-01');
  });

  for (const [text, mode] of [
    ['2026', 'year'],
    ['FY26', 'year'],
    ['Q1 2026', 'quarter'],
    ['2026 Q1', 'quarter'],
  ] as const) {
    it(`is ambiguous in ${text}`, () => {
      expect(read(text, mode)).toBe('This is ambiguous: 2025/26 or 2026/27.');
    });
  }

  it('needs years that follow each other', () => {
    expect(parseValueText('2026/28', 'year', options).ok).toBeFalse();
  });

  it('is read as it is printed around the start of an era', () => {
    for (let fiscalYearStart = 1; fiscalYearStart <= 12; fiscalYearStart++) {
      const given = { ...options, locale: 'ja-u-ca-japanese', fiscalYearStart };
      for (const day of ['1989-02-01', '2019-02-01', '2019-06-01', '2020-02-01']) {
        const text = formatValueText([day], 'quarter', given);
        const reading = parseValueText(text, 'quarter', given);
        const { start } = fiscalCalendar('japanese', fiscalYearStart).spanOf(day, 'quarter');
        expect(reading.ok && reading.days[0])
          .withContext(text)
          .toBe(start);
      }
    }
  });

  it('has a hint', () => expect(formatHint('quarter', options)).toBe('Q# YYYY/YY'));

  it('is read as it is printed, as are weeks and ranges of periods', () => {
    const locales = [
      'en-US',
      'de',
      'ja',
      'ar-EG',
      'fa',
      'th',
      'he-u-ca-hebrew',
      'ja-u-ca-japanese',
      'zh-TW-u-ca-roc',
      'en-u-ca-islamic-umalqura',
      'am-u-ca-ethiopic',
    ];
    const property = fc.property(
      fc.constantFrom(...locales),
      fc.integer({ min: 1, max: 12 }),
      fc.integer({ min: 0, max: 50_000 }),
      fc.constantFrom(...(['week', 'quarter', 'year'] as const)),
      fc.boolean(),
      (locale, fiscalYearStart, offset, unit, isRange) => {
        const fiscal = fiscalCalendar(localeInfo(locale).calendar, fiscalYearStart);
        const day = addDays('1970-01-01', offset);
        const last = isRange ? addDays(day, 500) : day;
        const rules = { fiscal, weekRule: isoWeekRule(localeInfo(locale).firstDay) };
        const days = [periodOf(day, unit, rules).start, periodOf(last, unit, rules).end];
        const mode = isRange ? (`${unit}-range` as const) : unit;
        const given = { ...options, locale, fiscalYearStart };
        const text = formatValueText(days, mode, given);
        const reading = parseValueText(text, mode, given);
        expect(reading.ok && reading.days)
          .withContext(`${locale} ${text}`)
          .toEqual(days);
      },
    );
    fc.assert(property, { seed: 1, numRuns: 300 });
  });

  for (const day of [FIRST_DAY, LAST_DAY]) {
    it(`is a date for the year that is cut short at ${day}`, () => {
      expect(holds(fiscalCalendar('gregory', 4).spanOf(day, 'year'), day)).toBeTrue();
      expect(formatValueText([day], 'year', options)).toBe(day);
    });
  }
});
