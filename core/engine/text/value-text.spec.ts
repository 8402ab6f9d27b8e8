import { addDays } from '../calendar/iso-day.js';
import type { DatepickerMode } from '../modes/mode.js';
import type { TextOptions } from './text-options.js';
import { formatHint, formatValueText, parseValueText } from './value-text.js';

const english = { locale: 'en-US', today: '2026-12-20' };

/** The days that were read, or the code of the refusal. */
function read(text: string, mode: DatepickerMode, options?: Partial<TextOptions>) {
  const result = parseValueText(text, mode, { ...english, ...options });
  return result.ok ? result.days.join(' ') : result.code;
}

describe("a mode's text", () => {
  const modes: [DatepickerMode, days: string, hint: string, printed: string, ...typed: string[]][] =
    [
      ['single', '2026-03-04', 'MM/DD/YYYY', '3/4/2026'],
      [
        'range',
        '2026-03-04 2026-03-09',
        'MM/DD/YYYY – MM/DD/YYYY',
        '3/4/2026 – 3/9/2026',
        '3/4-3/9',
        '3-4-2026-3-9-2026',
        '2026-03-04 TO 2026-03-09',
        '030426~030926',
        'Mar 4 - Mar 9',
      ],
      [
        'multiple',
        '2026-03-09 2026-03-04',
        'MM/DD/YYYY; …',
        '3/9/2026; 3/4/2026',
        '3/9/26,3/4/26,',
        'Mar 9, 2026, Mar 4, 2026',
        '3/9\r\n3/4\r\n',
      ],
      [
        'week',
        '2026-03-01 2026-03-07',
        'Week #, YYYY',
        'Week 10, 2026',
        '2026-W10',
        'w10',
        'week 10 26',
        '3/4/2026',
      ],
      [
        'month',
        '2026-03-01 2026-03-31',
        'MM/YYYY',
        'March 2026',
        '3/2026',
        '2026-03',
        '3/26',
        '032026',
        'mar',
        'Mar 26',
        'March 4, 2026',
      ],
      [
        'quarter',
        '2026-04-01 2026-06-30',
        'Q# YYYY',
        'Q2 2026',
        '2026-q2',
        'Q2',
        'quarter 2 26',
        '5/4/2026',
      ],
      ['year', '2026-01-01 2026-12-31', 'YYYY', '2026', '26', '3/4/2026', '03042026'],
      [
        'month-range',
        '2026-03-01 2026-05-31',
        'MM/YYYY – MM/YYYY',
        'March 2026 – May 2026',
        '2026-03-2026-05',
        'mar to may 2026',
      ],
    ];
  for (const [mode, days, hint, printed, ...typed] of modes) {
    it(`is printed, hinted and read in ${mode} mode`, () => {
      expect(formatValueText(days.split(' '), mode, english)).toBe(printed);
      expect(formatHint(mode, english)).toBe(hint);
      for (const text of [printed, ...typed]) expect(read(text, mode)).withContext(text).toBe(days);
    });
  }

  it('keeps reversed ends for the rules to report', () => {
    expect(read('3/9/2026 – 3/4/2026', 'range')).toBe('2026-03-09 2026-03-04');
    expect(read('April 2026 – March 2026', 'month-range')).toBe('2026-04-01 2026-03-31');
  });

  it("gives an end with no year the other's", () => {
    expect(read('Oct 4 to October 9, 2031', 'range')).toBe('2031-10-04 2031-10-09');
    expect(read('2/1/2028 - 2/29', 'range')).toBe('2028-02-01 2028-02-29');
  });

  it('names the cause of a refusal', () => {
    const refusals: [string, DatepickerMode, string][] = [
      ['3/4/2026', 'range', 'missingEnd'],
      ['03-04-1012', 'range', 'missingEnd'],
      ['2026-03-04 – ', 'range', 'missingEnd'],
      ['3/4/2026 – 4/31/2026', 'range', 'noSuchDay'],
      ['3/4/2026-4/31/2026', 'range', 'noSuchDay'],
      ['3/4/2026; 2/30/2026', 'multiple', 'noSuchDay'],
      ['2/30/2026, 3/4/2026', 'multiple', 'noSuchDay'],
      ['Week 53, 2025', 'week', 'noSuchWeek'],
      ['Week 0, 2026', 'week', 'noSuchWeek'],
      ['Q5 2026', 'quarter', 'noSuchQuarter'],
      ['3/2026', 'quarter', 'notADate'],
      ['13/2026', 'month', 'noSuchMonth'],
      ['soon', 'month', 'notADate'],
      ['202', 'year', 'incompleteYear'],
    ];
    for (const [text, mode, code] of refusals) {
      expect(read(text, mode)).withContext(text).toBe(code);
    }
  });

  it('is complete only once every part is', () => {
    const complete = (text: string, mode: DatepickerMode) =>
      (parseValueText(text, mode, english) as { complete?: boolean }).complete;
    expect([
      complete('3/4/2026 – 3/9/20', 'range'),
      complete('2026-W1', 'week'),
      complete('2026-1', 'month'),
    ]).toEqual([false, false, false]);
    expect([
      complete('3/4/2026 – 3/9/2026', 'range'),
      complete('2026-W10', 'week'),
      complete('2026-2', 'month'),
    ]).toEqual([true, true, true]);
  });

  it("numbers weeks by the rule, and cuts periods in the picker's calendar", () => {
    const weekRule = { firstDay: 0, minimalDays: 1 };
    expect(read('Week 1, 2027', 'week', { weekRule })).toBe('2026-12-27 2027-01-02');
    expect(read('1405', 'year', { calendar: 'persian' })).toBe('2026-03-21 2027-03-20');
  });

  it('uses a format only in the modes that it suits', () => {
    const print = (mode: DatepickerMode, format: string) =>
      formatValueText(['2026-03-01'], mode, { ...english, format });
    expect([
      print('month', 'MM.yyyy'),
      print('single', 'MM.yyyy'),
      print('month', 'd.M.y'),
    ]).toEqual(['03.2026', '3/1/2026', 'March 2026']);
  });

  it('hints with the format and the letters of the messages', () => {
    const messages = { dayLetter: 'T', yearLetter: 'J' };
    expect(formatHint('single', { locale: 'de', messages })).toBe('TT.MM.JJJJ');
    expect(formatHint('single', { locale: 'en', format: 'EEE, d MMMM yy' })).toBe('DD MMM YY');
  });

  it('reads a list of 1,000 dates in a long style', () => {
    const days = Array.from({ length: 1000 }, (_, index) => addDays('2026-01-01', index));
    const options = { ...english, locale: 'pt', format: { dateStyle: 'full' } } as const;
    expect(read(formatValueText(days, 'multiple', options), 'multiple', options)).toBe(
      days.join(' '),
    );
  });

  it('is refused past its length limit', () => {
    expect(read('-'.repeat(241), 'range')).toBe('textTooLong');
    expect(read('x,'.repeat(20_000), 'multiple')).toBe('textTooLong');
    expect(read('3/4;'.repeat(12_501), 'multiple')).toBe('textTooLong');
  });
});

describe('an unknown mode', () => {
  it('is a bad option, for reading, printing and the hint', () => {
    const mode = 'day' as DatepickerMode;
    const error = /mode "day" is not one of single, range/;
    expect(() => parseValueText('3/4/2026', mode, english)).toThrowError(error);
    expect(() => formatValueText(['2026-03-04'], mode, english)).toThrowError(error);
    expect(() => formatHint(mode, english)).toThrowError(error);
  });
});
