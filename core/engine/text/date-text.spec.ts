import { inEachSystemZone } from '../calendar/system-zones.fixture.js';
import { formatDateText, parseDateText } from './date-text.js';
import type { TextOptions } from './text-options.js';

const today = '2026-12-20';
const parse = (text: string, locale = 'en-US', options?: Partial<TextOptions>) =>
  parseDateText(text, { locale, today, ...options });

/** The day that was read, or the sentence that refused it. */
function read(...args: Parameters<typeof parse>) {
  const result = parse(...args);
  return result.ok ? result.date : result.reason;
}

describe('parseDateText', () => {
  const seventhOfAugust: Record<string, Record<string, string[]>> = {
    'any separator or none': {
      'en-US': ['8/7/2026', '08-07-26', '8 . 7 . 2026', '8—7—2026', '08072026', '080726', '0807'],
      de: ['7,8,2026', '7.8.', '07082026'],
      hu: ['2026.8.7', '260807'],
    },
    'ISO dates in any locale': {
      'en-GB': ['2026-08-07', '20260807', '2026/8/7', '2026-08-07T23:59:59.999+14:00'],
      th: ['2026-08-07', '20260807'],
      fa: ['2026-08-07'],
      'ja-u-ca-japanese': ['2026-08-07', '2026/8/7'],
    },
    'any digits, widths and invisible marks': {
      'en-GB': [
        '٧/٨/٢٠٢٦',
        '๗/๘/๒๐๒๖',
        '７／８／２０２６',
        '𞥗/𞥘/𞥒𞥐𞥒𞥖',
        '\ufeff7\u200f/8\u00a0/2026\r\n',
      ],
    },
    'month names in any case, form or length': {
      'en-US': ['AUGUST 7 2026', '7-aug-26', '7aug2026', 'Augu 7', '2026 Aug 7'],
      fr: ['7 aout 2026', '7 AOU\u0302T 2026'],
      pl: ['7 sierpnia 2026', '7 sierpień 2026'],
      tr: ['7 AĞUSTOS 2026'],
      sv: ['7 aug 26'],
      vi: ['7 tháng 8 năm 2026'],
    },
    ordinals: {
      'en-US': ['Aug 7th, 2026', '7th of August'],
      nl: ['7de augustus 2026'],
      es: ['7.º de agosto'],
    },
    'weekdays and times': {
      'en-US': [
        'Fri 8/7/2026',
        'friday, aug 7',
        '8/7/2026 11:30\u202fPM',
        'August 7, 2026 at 9:00 a.m.',
        'Fri Aug 07 2026 23:00:00 GMT-0700 (Pacific Daylight Time)',
      ],
      ja: ['2026年8月7日金曜日'],
    },
    "the calendar's own years": {
      th: ['7/8/2569', '7/8/69', '2569-08-07'],
      fa: ['1405/5/16', '1405-05-16'],
      'ja-u-ca-japanese': ['令和8年8月7日', 'R8.8.7', '8/8/7'],
    },
  };
  for (const [kind, locales] of Object.entries(seventhOfAugust)) {
    it(`reads ${kind}`, () => {
      for (const [locale, texts] of Object.entries(locales)) {
        for (const text of texts) expect(read(text, locale)).withContext(text).toBe('2026-08-07');
      }
    });
  }

  it('tells a weekday from a month that is spelled the same', () => {
    expect(
      ['mar, 3 mar 2026', 'mar, 3 feb 2026', 'mar 3/2/2026'].map((text) => read(text, 'es')),
    ).toEqual(['2026-03-03', '2026-02-03', '2026-02-03']);
  });

  it('reads earlier Japanese eras, and a first year written as a word', () => {
    expect(read('昭和60年4月24日', 'ja-u-ca-japanese')).toBe('1985-04-24');
    expect(read('令和元年5月1日', 'ja-u-ca-japanese')).toBe('2019-05-01');
  });

  it('puts two-digit years in a sliding window, and takes four digits as they are', () => {
    expect(['1/1/46', '1/1/45', '1/1/0045'].map((text) => read(text))).toEqual([
      '1946-01-01',
      '2045-01-01',
      '0045-01-01',
    ]);
    expect(read('1/1/27', 'en-US', { twoDigitYearsBack: 99 })).toBe('1927-01-01');
  });

  it('reads seven digits only where one day fits', () => {
    expect(read('3142026')).toBe('2026-03-14');
    expect(read('1212026')).toBe('This is ambiguous: January 21, 2026 or December 1, 2026.');
    expect(read('1204202')).toBe('The year is incomplete.');
  });

  const refusals: [reason: string, ...texts: string[]][] = [
    ['April 2026 has 30 days.', '4/31/2026', 'Apr 0'],
    ['February 2100 has 28 days.', '2100-02-29'],
    ['The order is month, day, year.', '25/12/2026'],
    ['There is no such month.', '0/1/2026', '14/14/2026', '2026-13-01'],
    ['The year is incomplete.', '1/2/3', '1/2/199'],
    ['The year is out of range.', '1/2/0000', '1/2/10000', `1/2/${'9'.repeat(99)}`],
    ['This is ambiguous: March or May.', '7 ma 2026'],
    ['That day is a Friday.', 'Sat, Aug 7, 2026'],
    ['The day is missing.', 'August 2026', 'Aug 85', '8/2026', '2026-08'],
    ['This is more than one date.', '8/7/2026 8/8/2026', 'Aug 7, 2026 and Aug 8, 2026'],
    [
      'This is not a date. Use MM/DD/YYYY.',
      '',
      '7',
      '1:30',
      'room 8 7',
      '7 junk 2026',
      '7 Aug 44 BC',
      'May June 7',
    ],
    ['The text is too long.', '8/7/2026'.padEnd(121)],
  ];
  for (const [reason, ...texts] of refusals) {
    it(`refuses with "${reason}"`, () => {
      for (const text of texts) expect(read(text)).withContext(text).toBe(reason);
    });
  }

  for (const text of [
    '3/4/2026 25:00',
    '3/4/2026 9:75:00',
    'Mar 4, 2026 25:00',
    '25:00 3/4/2026',
  ]) {
    it(`does not take the impossible time in "${text}" for a second date`, () => {
      expect(parse(text)).toEqual(jasmine.objectContaining({ code: 'notADate' }));
    });
  }

  it('says that two dates with times are more than one date', () => {
    expect(read('3/4/2026 9:00 3/5/2026 10:00')).toBe('This is more than one date.');
  });

  it('does not guess the order where a year-first locale is given the year last', () => {
    expect(read('7/8/2026', 'sv')).toBe('The order is year, month, day.');
  });

  it("refuses text that two of a locale's own forms read differently, unless a format decides", () => {
    expect(parse('2026-07-08', 'ky')).toEqual(jasmine.objectContaining({ code: 'ambiguousDate' }));
    expect(read('2026-07-28', 'ky')).toBe('2026-07-28');
    expect(read('2026-07-08', 'ky', { format: 'y-MM-dd' })).toBe('2026-07-08');
  });

  it('refuses a Gregorian year in a Buddhist field instead of going back five centuries', () => {
    expect(read('7/8/2026', 'th')).toBe('The year is out of range.');
  });

  it("words a refusal with the app's messages", () => {
    const messages = { noSuchDay: '{month}: {days} Tage' };
    expect(parse('31.4.2026', 'de', { messages })).toEqual({
      ok: false,
      code: 'noSuchDay',
      reason: 'April 2026: 30 Tage',
    });
  });

  it('calls text complete only if nothing is assumed and no digit can follow', () => {
    const complete = (text: string) => (parse(text) as { complete?: boolean }).complete;
    for (const text of ['3/4/2026', '03042026', '2026-03-4', '2026-03-10', '2026-02-3']) {
      expect(complete(text)).withContext(text).toBeTrue();
    }
    for (const text of ['3/4', '3/4/20', '030420', '3142026', '2026-03-1', '2026-03-3', 'Mar 4']) {
      expect(complete(text)).withContext(text).toBeFalse();
    }
  });

  inEachSystemZone(() => {
    it('prints and reads the same days', () => {
      for (const day of ['1985-04-24', '2011-12-30', '2018-11-04']) {
        const text = formatDateText(day, { locale: 'en-GB' });
        expect([text, read(text, 'en-GB')]).toEqual([day.split('-').reverse().join('/'), day]);
      }
    });

    it("takes a missing year from the system's day", () => {
      expect(read('3/4', 'en-US', { today: undefined })).toBe(`${new Date().getFullYear()}-03-04`);
    });
  });
});

describe('a format', () => {
  const cases: [TextOptions['format'], locale: string, text: string][] = [
    ['dd.MM.yyyy', 'en-US', '07.08.2026'],
    ['yyyy-dd-MM', 'en-US', '2026-07-08'],
    ['ddMMyyyy', 'en-US', '07082026'],
    ['d/M/yy', 'ar-EG', '٧/٨/٢٦'],
    ["EEE, d 'o''the' MMMM y", 'en', "Fri, 7 o'the August 2026"],
    ['d MMMM y', 'ru', '7 августа 2026'],
    ['Gy/M/d', 'ja-u-ca-japanese', '令和8/8/7'],
    [{ dateStyle: 'medium', timeZone: 'America/Los_Angeles' }, 'en-US', 'Aug 7, 2026'],
  ];
  for (const [format, locale, text] of cases) {
    it(`${JSON.stringify(format)} governs printing and reading`, () => {
      expect(formatDateText('2026-08-07', { locale, format })).toBe(text);
      expect(read(text, locale, { format })).toBe('2026-08-07');
    });
  }

  it('sets the order for other separators too, and leaves ISO dates readable', () => {
    for (const text of ['7/8/26', '2026-08-07']) {
      expect(read(text, 'en-US', { format: 'dd.MM.yyyy' })).toBe('2026-08-07');
    }
  });

  it('throws a RangeError that says what is wrong with it', () => {
    for (const [format, cause, locale = 'en'] of [
      ['DD.MM.YYYY', '"DD" is not one of'],
      ['dd/mm/yyyy', '"mm" is not one of'],
      ["d 'of MMMM", 'quote is not closed'],
      ['d/d/y', 'at most once'],
      ['--', 'needs a day'],
      ['y/M/d', 'needs its era', 'ja-u-ca-japanese'],
    ]) {
      expect(() => formatDateText(today, { locale, format })).toThrowError(
        RangeError,
        new RegExp(cause),
      );
    }
  });
});
