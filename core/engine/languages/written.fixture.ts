import { parseDateText, parseTimeText, parseValueText } from './any-language.js';

/**
 * Texts by what they mean, with ` | ` between them. A meaning is a day, two days with a slash
 * between, a time, or `refused`. An open range has nothing on one side of its slash.
 */
type Table = Record<string, string>;

/** What people write in one locale. All tables are model-labelled. */
export interface WrittenText {
  readonly dates?: Table;
  readonly ranges?: Table;
  readonly times?: Table;
}

const today = '2026-12-20';

const READERS: Record<keyof WrittenText, (text: string, locale: string) => string | false> = {
  dates(text, locale) {
    const reading = parseDateText(text, { locale, today });
    return reading.ok && reading.date;
  },
  ranges(text, locale) {
    const reading = parseValueText(text, 'range', { locale, today, openRange: true });
    if (!reading.ok) return false;
    const [start, end] = reading.days;
    return `${reading.open === 'start' ? '' : start}/${reading.open === 'end' ? '' : end}`;
  },
  times(text, locale) {
    const reading = parseTimeText(text, { locale });
    return reading.ok && new Date(reading.time).toISOString().slice(11, 19).replace(/:00$/, '');
  },
};

/** Declares a spec for each meaning in each locale's tables. */
export function describeWrittenText(name: string, locales: Record<string, WrittenText>): void {
  for (const [locale, tables] of Object.entries(locales)) {
    describe(`${name} in ${locale}`, () => {
      for (const kind of Object.keys(tables) as (keyof WrittenText)[]) {
        for (const [meaning, texts] of Object.entries(tables[kind]!)) {
          it(`has ${kind} that are ${meaning}`, () => {
            for (const text of texts.split(' | ')) {
              const found = READERS[kind](text, locale) || 'refused';
              expect(found).withContext(`${locale} ${kind} "${text}"`).toBe(meaning);
            }
          });
        }
      }
    });
  }
}
