import { parseDateText } from './date-text.js';
import type { DateFormat } from './text-options.js';

function read(text: string, format: DateFormat | undefined, ...parseFormats: DateFormat[]) {
  const reading = parseDateText(text, {
    locale: 'en-US',
    today: '2026-03-10',
    format,
    parseFormats,
  });
  return reading.ok ? reading.date : reading.code;
}

describe('parseFormats', () => {
  it('give the order of numbers beside a format with a name', () => {
    expect(read('5/4/2026', 'MMM d, y', 'dd/MM/y')).toBe('2026-04-05');
    expect(read('5.4.26', 'MMM d, y', 'dd/MM/y')).toBe('2026-04-05');
  });

  it('are told from the shown format by their separators', () => {
    expect(read('5.4.2026', undefined, 'dd.MM.y')).toBe('2026-04-05');
    expect(read('5/4/2026', undefined, 'dd.MM.y')).toBe('2026-05-04');
  });

  it('never read text that has the shape of the shown format', () => {
    expect(read('05/04/2026', 'dd/MM/y', 'MM/dd/y')).toBe('2026-04-05');
    expect(read('05/24/2026', 'dd/MM/y', 'MM/dd/y')).not.toMatch(/^\d/);
  });

  it('are tried in their order', () => {
    expect(read('05/04/2026', 'MMM d, y', 'dd/MM/y', 'MM/dd/y')).toBe('2026-04-05');
    expect(read('05/24/2026', 'MMM d, y', 'dd/MM/y', 'MM/dd/y')).toBe('2026-05-24');
  });
});
