import { dateFormatter } from '../calendar/intl.js';
import { memoize } from '../memoize.js';
import { fold, isNumber, tokensOf } from '../text/fold.js';

export const SECOND_MS = 1000;
export const MINUTE_MS = 60_000;
export const HOUR_MS = 3_600_000;

/** The words that can stand in a locale's times. All are folded, with no spaces or dots. */
export interface ClockWords {
  /** The hours that each day period covers, such as 12 to 23 for "pm". */
  readonly periods: ReadonlyMap<string, readonly number[]>;
  /** Matches the letters before the first number, and captures a day period. */
  readonly before: RegExp;
  /** Matches the letters between two numbers. */
  readonly between: RegExp;
  /** Matches the letters after the last number, and captures a day period. */
  readonly after: RegExp;
  /** The punctuation that a time may have. */
  readonly marks: string;
}

const HOURS = /* @__PURE__ */ Array.from({ length: 24 }, (_, hour) => hour);

/** Units that people type, and that `Intl` does not print in every locale that uses them. */
const UNITS = 'h m min s at uhr 時 时 点 點 分 秒 시 분 초 น';

const STYLES: readonly Intl.DateTimeFormatOptions[] = [
  { hour: 'numeric', minute: '2-digit', hourCycle: 'h12' },
  { hour: 'numeric', hourCycle: 'h12', dayPeriod: 'short' },
  { timeStyle: 'medium', hourCycle: 'h12' },
  { timeStyle: 'short', hourCycle: 'h23' },
  { timeStyle: 'medium', hourCycle: 'h23' },
  { hour: 'numeric', hourCycle: 'h23' },
];

const wordsIn = (text: string) => tokensOf(text).filter((token) => !isNumber(token));

/** Learns a locale's day periods and units from what `Intl` prints. English ones always work. */
export const clockWords = /* @__PURE__ */ memoize((locale: string): ClockWords => {
  const periods = new Map<string, number[]>();
  const fillers = new Set(wordsIn(UNITS));
  let marks = ':.,';
  for (const style of STYLES) {
    for (const hour of style.hourCycle === 'h12' ? HOURS : [9]) {
      const parts = dateFormatter(locale, style).formatToParts(new Date(hour * HOUR_MS));
      for (const { type, value } of parts) {
        const word = wordsIn(value).join('');
        if (type === 'dayPeriod') periods.set(word, [...(periods.get(word) ?? []), hour]);
        else if (word) fillers.add(word);
        for (const mark of fold(value).match(/\p{P}/gu) ?? []) {
          if (!marks.includes(mark)) marks += mark;
        }
      }
    }
  }
  // The word between a date and its time, such as "um" or "à".
  const parts = dateFormatter(locale, { dateStyle: 'long', timeStyle: 'short' }).formatToParts(0);
  const link = parts[parts.findIndex(({ type }) => /hour|dayPeriod/.test(type)) - 1];
  for (const word of wordsIn(link?.value ?? '')) fillers.add(word);

  const [morning, afternoon] = [HOURS.slice(0, 12), HOURS.slice(12)];
  const add = (word: string, hours: number[]) => periods.has(word) || periods.set(word, hours);
  // In some languages the words for forenoon and afternoon also serve for the whole half.
  for (const hours of periods.values()) {
    const half = hours.includes(11) ? morning : hours.includes(15) ? afternoon : [];
    if (hours.every((hour) => half.includes(hour))) hours.push(...half);
  }
  add('am', morning);
  add('pm', afternoon);
  const filler = `(?:${[...fillers].join('|')})*`;
  const around = () => {
    const longestFirst = [...periods.keys()].sort((a, b) => b.length - a.length);
    return new RegExp(`^(?:${filler}?(${longestFirst.join('|')}))?${filler}$`);
  };
  const before = around();
  // One letter is enough after the numbers, unless it also begins the other half of the day.
  const begins = (letter: string, hour: number) =>
    [...periods].some(([word, hours]) => word[0] === letter && covers(hours, hour));
  if (!begins('a', 12)) add('a', morning);
  if (!begins('p', 0)) add('p', afternoon);
  return { periods, before, between: new RegExp(`^${filler}$`), after: around(), marks };
});

/** Whether a period is the whole half of the day that begins at an hour. */
const covers = (hours: readonly number[], first: number) =>
  hours.includes(first) && hours.includes(first + 11);
