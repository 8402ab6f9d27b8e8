import { calendarSystem } from '../calendar/calendar-system.js';
import type { IsoDay } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import { memoize } from '../memoize.js';
import { isNumber, tokensOf } from './fold.js';
import { layoutOf } from './layout.js';
import type { DateFormat } from './text-options.js';

/** One meaning of a word: the part it was printed as, and a day that it was printed for. */
export interface Meaning {
  readonly type: string;
  readonly day: IsoDay;
  /** The word as `Intl` printed it. */
  readonly value: string;
}

/** The styles whose text is read in every locale. */
export const STYLES: DateFormat[] = [
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { dateStyle: 'short' },
  { year: 'numeric', month: 'numeric', day: 'numeric' },
];

/** Learns a locale's words by printing every month in every style. The longest come first. */
export const vocabularyOf = /* @__PURE__ */ memoize((tag: string, format?: DateFormat) => {
  const { calendar } = localeInfo(tag);
  // A leap year and a common one in every calendar, and a year of each modern Japanese era.
  const years = calendar === 'japanese' ? [2024, 2000, 1950, 1920, 1900] : [2024, 2025];
  const days = years.flatMap((year) => calendarSystem(calendar).monthsOf(`${year}-01-01`));
  const formats: DateFormat[] = [
    ...STYLES,
    { dateStyle: 'full' },
    { year: 'numeric', month: 'long' },
    { year: 'numeric', month: 'numeric' },
    { year: 'numeric' },
    { year: 'numeric', era: 'short' },
    { month: 'long' },
    { month: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short' },
    { year: 'numeric', month: 'short', day: 'numeric' },
  ];
  if (format) formats.push(format);
  if (calendar !== 'gregory') formats.push({ year: 'numeric', era: 'narrow' });

  const words = new Map<string, Meaning[]>();
  for (const layout of formats.map((each) => layoutOf(tag, each))) {
    for (const { start: day } of days) {
      for (const { type, value } of layout.print(day)) {
        const tokens = tokensOf(value);
        const learn = (text: string, as: string) =>
          words.set(text, [...(words.get(text) ?? []), { type: as, day, value }]);
        if (type === 'literal' || (type === 'month' && tokens.some(isNumber))) {
          // In "tháng 3" the number is the month, and the word is ignored like a separator.
          for (const token of tokens) if (!isNumber(token)) learn(token, 'literal');
        } else if (type !== 'day' && type !== 'year' && tokens.length) {
          learn(tokens.join(' ').replace(/\d$/, '$& '), type);
        }
      }
    }
  }
  return [...words].sort(([a], [b]) => b.length - a.length);
});
