import { FIRST_DAY, LAST_DAY } from '../calendar/iso-day.js';
import { parseDateTimeText } from '../time/date-time-text.js';
import { setUp } from '../time/time-rules.fixture.js';
import { formatValueText, parseValueText } from './value-text.js';

const closed = { locale: 'en-US', today: '2026-12-20' };
const open = { ...closed, openRange: true };
const missingEnd = jasmine.objectContaining({ code: 'missingEnd' });

describe('the text of an open range', () => {
  it('may lack its end', () => {
    expect(parseValueText('from 3/4/2026', 'range', open)).toEqual({
      ok: true,
      days: ['2026-03-04', LAST_DAY],
      complete: true,
      open: 'end',
    });
  });

  it('may lack its start, and then ends with its period', () => {
    expect(parseValueText('Until March 2026', 'month-range', open)).toEqual({
      ok: true,
      days: [FIRST_DAY, '2026-03-31'],
      complete: true,
      open: 'start',
    });
  });

  for (const [text, days] of [
    ['2026-03-04/..', ['2026-03-04', LAST_DAY]],
    ['../2026-03-04', [FIRST_DAY, '2026-03-04']],
  ] as const) {
    it(`is read as a plain form submits it: ${text}`, () => {
      expect(parseValueText(text, 'range', open)).toEqual(jasmine.objectContaining({ days }));
    });
  }

  it('is refused unless that end may be missing', () => {
    expect(parseValueText('from 3/4/2026', 'range', closed)).toEqual(missingEnd);
    expect(parseValueText('until 3/4/2026', 'range', { ...closed, openRange: 'end' })).toEqual(
      missingEnd,
    );
  });

  it('is printed by its messages', () => {
    expect(formatValueText(['2026-03-04', LAST_DAY], 'range', open)).toBe('From 3/4/2026');
    expect(formatValueText([FIRST_DAY, '2026-03-04'], 'range', open)).toBe('Until 3/4/2026');
  });

  it('is not printed where ranges have both ends', () => {
    expect(formatValueText(['2026-03-04', LAST_DAY], 'range', closed)).toBe(
      '3/4/2026 – 12/31/9999',
    );
  });

  it("is read by the app's own messages", () => {
    const options = { ...open, messages: { rangeFrom: '{date} and later' } };
    expect(parseValueText('3/4/2026 and later', 'range', options)).toEqual(
      jasmine.objectContaining({ days: ['2026-03-04', LAST_DAY] }),
    );
  });

  it('may have a time', () => {
    const { rules, wall } = setUp();
    const reading = parseDateTimeText('Until 3/4/2026 9:30 PM', true, [], rules, open);
    expect(reading.ok && reading.points.map(wall)).toEqual([FIRST_DAY, '2026-03-04 21:30']);
  });
});
