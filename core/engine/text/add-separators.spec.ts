import type { DatepickerMode } from '../modes/mode.js';
import { modeOf } from '../modes/mode-of.js';
import { addSeparators } from './add-separators.js';

/** The field's text after these keys, one at a time. */
const type = (keys: string, locale = 'en-US', mode?: DatepickerMode, format?: string) =>
  [...keys].reduce((text, key) => addSeparators(text + key, { locale, format }, modeOf(mode)), '');

describe('addSeparators', () => {
  it("adds the locale's or the format's separator after each full field", () => {
    expect(type('03042026')).toBe('03/04/2026');
    expect(type('20260304', 'hu')).toBe('2026. 03. 04');
    expect(type('٠٤٠٣٢٠٢٦', 'ar-EG')).toBe('٠٤\u200f/٠٣\u200f/٢٠٢٦');
    expect(type('260304', 'en-US', 'single', 'yy-MM-dd')).toBe('26-03-04');
    expect(type('032026', 'en-US', 'month')).toBe('03/2026');
  });

  it('does not double a separator that is typed as well', () => {
    expect(type('03/04-2026')).toBe('03/04/2026');
    expect(type('3/4/2026')).toBe('3/4/2026');
    expect(type('2026. 03. 04', 'hu')).toBe('2026. 03. 04');
  });

  it('starts over for the second date of a range', () => {
    expect(type('03042026 - 03092026', 'en-US', 'range')).toBe('03/04/2026 – 03/09/2026');
    expect(type('0304202603092026', 'en-US', 'range')).toBe('03/04/2026 – 03/09/2026');
    expect(type('03042026 to 03092026', 'en-US', 'range')).toBe('03/04/2026 to 03/09/2026');
  });

  it('leaves other forms alone', () => {
    expect(type('March 14, 2026')).toBe('March 14, 2026');
    expect(type('2026-03-04')).toBe('2026-03-04');
    expect(type('10 2026', 'en-US', 'week')).toBe('10 2026');
  });
});
