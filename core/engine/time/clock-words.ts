import { dateFormatter } from '../calendar/intl.js';
import { memoize } from '../memoize.js';
import { fold, isNumber, tokensOf } from '../text/fold.js';
import type { Wording } from '../text/wording.js';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;
/** The hours on a clock's face, and the hour of noon. */
export const HALF_DAY = 12;

/** Words that say which of two hours on a clock's face is meant. */
export interface DayPeriod {
  readonly wording: Wording;
  /** The hours that it covers, such as 12 to 23 for "pm". */
  readonly hours: readonly number[];
  /** It is "am" or "pm" in some language, and not a part of the day such as "evening". */
  readonly isHalf?: boolean;
}

/** What `Intl` prints in a locale's times. */
export interface ClockWords {
  readonly periods: readonly DayPeriod[];
  /** The words around and between the numbers. */
  readonly fillers: Wording;
  /** The words before a time that follows a date. */
  readonly at: Wording;
  /** The punctuation that a time may have. */
  readonly marks: string;
}

/** The hours from one to another, over midnight if need be. */
export const hoursFrom = (first: number, last: number): number[] =>
  Array.from({ length: ((last - first + 24) % 24) + 1 }, (_, step) => (first + step) % 24);

const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' },
  { timeStyle: 'medium', hourCycle: 'h12' },
  { hour: 'numeric', hourCycle: 'h12', dayPeriod: 'short' },
  { hour: 'numeric', minute: '2-digit', hourCycle: 'h12', dayPeriod: 'long' },
  { timeStyle: 'short', hourCycle: 'h23' },
  { timeStyle: 'medium', hourCycle: 'h23' },
  { timeStyle: 'full', hourCycle: 'h23' },
  { hour: 'numeric', hourCycle: 'h23' },
];
/** A space, a dot, an apostrophe, a hyphen, an Arabic comma or Tibetan's mark between syllables. */
const INNER_MARK = "[\\s\\x2e'’،་-]";
const LATE_MORNING = 11;
const MID_AFTERNOON = 15;

const wordsIn = (text: string) => tokensOf(text).filter((token) => !isNumber(token));

/** Learns a locale's day periods and units from what `Intl` prints. "Am" and "pm" always work. */
export const clockWords = /* @__PURE__ */ memoize((locale: string): ClockWords => {
  const printed = new Map<string, Set<number>>();
  const fillers = new Set<string>();
  let marks = ':.,';
  for (const style of STYLES) {
    for (const hour of style.hourCycle === 'h12' ? hoursFrom(0, 23) : [LATE_MORNING]) {
      const parts = dateFormatter(locale, style).formatToParts(
        new Date(hour * HOUR_MS + MINUTE_MS),
      );
      for (const { type, value } of parts) {
        const word = wordsIn(value).join('');
        if (type === 'dayPeriod') printed.set(word, new Set(printed.get(word)).add(hour));
        else if (type === 'literal') {
          for (const each of wordsIn(value)) fillers.add(each);
          marks += fold(value).replace(/\P{P}/gu, '');
        }
      }
    }
  }
  // Beside a date a time has more words, such as "um" before it or "बजे" after it.
  const parts = dateFormatter(locale, { dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
  const isClock = parts.map(({ type }) => /hour|minute|dayPeriod/.test(type));
  const inDate = wordsIn(dateFormatter(locale, { dateStyle: 'long' }).format(new Date(0)));
  const wordsAt = (index: number) =>
    wordsIn(parts[index]?.value ?? '').filter((word) => !inDate.includes(word));
  const at = ['at', ...wordsAt(isClock.indexOf(true) - 1)].join('|');
  const hours = dateFormatter(locale, { hour: 'numeric', hourCycle: 'h23' });
  const afterHours = /\P{Nd}*$/u.exec(hours.formatRange(new Date(0), new Date(HOUR_MS)))![0];
  for (const word of [...wordsAt(isClock.lastIndexOf(true) + 1), ...wordsIn(afterHours)]) {
    fillers.add(word);
  }
  return { periods: periodsOf(printed), fillers: ['(?!)', ...fillers].join('|'), at, marks };
});

function periodsOf(printed: Map<string, Set<number>>): DayPeriod[] {
  const halves = { a: hoursFrom(0, 11), p: hoursFrom(12, 23) };
  const periods: DayPeriod[] = [];
  const add = (word: string, hours: number[], isHalf: boolean) =>
    // Abbreviations come with and without dots and spaces.
    periods.push({
      wording: `['’]?${[...word].join(`${INNER_MARK}{0,2}`)}[\\x2e་]?`,
      hours,
      isHalf,
    });
  for (const [word, own] of printed) {
    const half = own.has(LATE_MORNING) ? halves.a : own.has(MID_AFTERNOON) ? halves.p : [];
    const isWithin = [...own].every((hour) => half.includes(hour));
    // The words for forenoon and afternoon also serve for their whole half, but not for midnight.
    const hours = isWithin ? half.filter((hour) => hour || own.has(hour)) : [...own];
    add(word, hours, isWithin && own.size === HALF_DAY);
  }
  for (const [letter, hours] of Object.entries(halves)) {
    if (!printed.has(`${letter}m`)) add(`${letter}m`, hours, true);
    // One letter is enough after the numbers, unless it also begins the other half of the day.
    const isTaken = [...printed].some(
      ([word, own]) => word[0] === letter && own.size === HALF_DAY && !own.has(hours[0]),
    );
    if (!isTaken) periods.push({ wording: `(?<=\\d )${letter}.$`, hours, isHalf: true });
  }
  return periods;
}
