import type { DatepickerMode } from '../modes/mode.js';
import { parseValueText } from './value-text.js';

const options = { locale: 'en-US', today: '2026-12-20', openRange: true };

function read(text: string, mode: DatepickerMode = 'range') {
  const reading = parseValueText(text, mode, options);
  return reading.ok ? reading.days.join(' ') : reading.code;
}

/** The beginnings of a text that would reach the value while it is typed. */
const completeBeginnings = (text: string) =>
  [...text]
    .map((_, index) => text.slice(0, index + 1))
    .filter((typed) => {
      const reading = parseValueText(typed, 'range', options);
      return reading.ok && reading.complete;
    });

describe('the ends of a range', () => {
  it('pass New Year in months too', () => {
    expect(read('Nov – Feb 2027', 'month-range')).toBe('2026-11-01 2027-02-28');
  });

  it('stay reversed within one month, for the rules to report', () => {
    expect(read('Mar 9 – Mar 4, 2027')).toBe('2027-03-09 2027-03-04');
  });

  it('do not take a day for a month', () => {
    expect(read('March 4 – 9', 'month-range')).toBe('notADate');
  });

  it('name a day that the shared month lacks', () => {
    expect(read('April 9 – 31, 2027')).toBe('noSuchDay');
  });

  it('are complete only with the whole year that they share', () => {
    expect(completeBeginnings('Apr 9 – 14, 2027')).toEqual(['Apr 9 – 14, 2027']);
  });

  it('are not complete at a dash that the end may follow', () => {
    expect(completeBeginnings('4/9/2027 – 4/14/2027')).toEqual(['4/9/2027 – 4/14/2027']);
  });
});
