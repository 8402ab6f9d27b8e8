import { calendarSystem } from '../calendar/calendar-system.js';
import type { IsoDay } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import { memoize } from '../memoize.js';
import { fold, isNumber, tokensOf } from './fold.js';
import { layoutOf } from './layout.js';
import { type DateFormat, localeOf, type TextOptions } from './text-options.js';

/** One meaning of a word: the part it was printed as, and a day that it was printed for. */
interface Meaning {
  readonly type: string;
  readonly day: IsoDay;
  /** The word as `Intl` printed it. */
  readonly value: string;
}

/** A number, or a word or phrase with all that it may mean. */
export interface Word {
  readonly text: string;
  readonly meanings: Meaning[];
}

/** The styles whose text is read in every locale. */
export const STYLES: DateFormat[] = [
  { dateStyle: 'long' },
  { dateStyle: 'medium' },
  { dateStyle: 'short' },
  { year: 'numeric', month: 'numeric', day: 'numeric' },
];

/** Learns a locale's words by printing every month in every style. */
const vocabularyOf = /* @__PURE__ */ memoize((tag: string, format?: DateFormat) => {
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
    { month: 'long' },
    { month: 'short' },
    { weekday: 'short', day: 'numeric', month: 'short' },
  ];
  if (format) formats.push(format);
  if (calendar !== 'gregory') {
    formats.push({ year: 'numeric', era: 'narrow' }, { year: 'numeric', era: 'short' });
  }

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

/** Cuts text into numbers and the locale's words, which some scripts write without spaces. */
export function wordsOf(text: string, options: TextOptions): Word[] {
  const words: Word[] = [];
  let rest = `${tokensOf(text).join(' ')} `.trimStart();
  while (rest) {
    let word = rest.slice(0, rest.indexOf(' '));
    let meanings: Meaning[] = [];
    if (!isNumber(word)) {
      const vocabulary = vocabularyOf(localeOf(options).tag, options.format);
      const known = vocabulary.find(([name]) => rest.startsWith(name));
      // A shortened name. Two letters are too few for a weekday: "4th" is not a Thursday.
      meanings = vocabulary
        .flatMap(([name, all]) => (name.startsWith(word) ? all : []))
        .filter(({ type }) => word.length > ({ month: 1, weekday: 2 }[type] ?? Infinity));
      if (known && (known[0].length >= word.length || !meanings.length)) [word, meanings] = known;
    }
    // Some names differ only by an accent, so one that was typed exactly wins.
    const exact = meanings.filter(({ value }) => value !== fold(value) && text.includes(value));
    const rivals = (meaning: Meaning) => exact.filter(({ type }) => type === meaning.type);
    words.push({
      text: word,
      meanings: meanings.filter((each) => !rivals(each).length || exact.includes(each)),
    });
    rest = rest.slice(word.length).trimStart();
  }
  return words;
}
