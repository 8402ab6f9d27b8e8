import { patternOf, whole } from '../text/wording.js';
import { clockWords, type DayPeriod, HALF_DAY, hoursFrom } from './clock-words.js';
import type { DayPart, TimeWords } from './time-words.js';

/** The first and last hour that people mean by each part of the day. */
const PART_HOURS: Record<DayPart, [number, number]> = {
  early: [0, 8],
  forenoon: [0, 11],
  morning: [1, 11],
  midday: [10, 17],
  afternoon: [12, 23],
  evening: [15, 2],
  night: [18, 5],
};

/** A time has at most two periods, as in "7 pm in the evening". */
const MAX_PERIODS = 2;
/** How many hours beyond its own a period can reach: "9 Uhr nachts" is 3 before midnight. */
const MAX_REACH = 4;

/** Text without the words for a period of the day. */
export interface PeriodSplit {
  readonly rest: string;
  readonly periods: DayPeriod[];
  /** A period closes the text. */
  readonly ended: boolean;
}

/** Takes the periods out of folded text. Of those that begin at one place, the longest counts. */
export function takePeriods(text: string, locale: string, words: TimeWords): PeriodSplit {
  const printed = clockWords(locale).periods;
  const own = Object.entries(words.parts ?? {}).map(([part, wording]) => ({
    wording,
    hours: hoursFrom(...PART_HOURS[part as DayPart]),
  }));
  const known: DayPeriod[] = [
    // What Intl prints for a whole half must be read back as that.
    ...printed.filter(({ isHalf }) => isHalf),
    ...own,
    { wording: words.noon ?? '(?!)', hours: [HALF_DAY] },
    { wording: words.midnight ?? '(?!)', hours: [0] },
    ...printed.filter(({ isHalf }) => !isHalf),
  ];
  const split = { rest: text, periods: [] as DayPeriod[], ended: false };
  while (split.periods.length < MAX_PERIODS) {
    const [found] = known
      .flatMap((period) =>
        [...split.rest.matchAll(patternOf(whole(period.wording)))].map(({ 0: word, index }) => ({
          period,
          start: index,
          end: index + word.length,
        })),
      )
      .sort((a, b) => a.start - b.start || b.end - a.end);
    if (!found) break;
    const [before, after] = [split.rest.slice(0, found.start), split.rest.slice(found.end)];
    // "9 am 10" is not ten past nine.
    if (/\d ?$/.test(before) && /^ ?\d/.test(after)) break;
    split.periods.push(found.period);
    split.ended = !after;
    split.rest = `${before.trim()} ${after.trim()}`.trim();
  }
  return split;
}

/**
 * Of the two hours that a clock's face shows alike, the one in or near a period. There is none if
 * both are as near, as for twelve "in the forenoon".
 */
export function hourIn({ hours }: DayPeriod, face: number): number | undefined {
  const distance = (hour: number) =>
    Math.min(...hours.map((other) => HALF_DAY - Math.abs(HALF_DAY - Math.abs(hour - other))));
  const early = face % HALF_DAY;
  const [nearer, farther] = [early, early + HALF_DAY].sort((a, b) => distance(a) - distance(b));
  return distance(nearer) < distance(farther) && distance(nearer) <= MAX_REACH ? nearer : undefined;
}
