import { HAN_NUMERAL, numeralInDigits } from './ideographs.js';

/** An era: what it is written as, and the Gregorian years of its first and last year. */
export type Era = readonly [written: string, first: number, last?: number];

/**
 * Makes a function that turns an era's years into Gregorian ones. Other calendars read their own
 * eras. A year past its era's end stays, and is refused.
 */
export const eraYears =
  (eras: readonly Era[]) =>
  (text: string, calendar: string): string => {
    if (calendar !== 'gregory') return text;
    for (const [written, first, last = Infinity] of eras) {
      const pattern = new RegExp(
        `(?:${written})[ .]?(\\d{1,3}|元|${HAN_NUMERAL}+)(?= ?[年./-])`,
        'g',
      );
      text = text.replace(pattern, (typed, count: string) => {
        const year = first - 1 + (count === '元' ? 1 : +count || +numeralInDigits(count));
        return year >= first && year <= last ? `${year}` : typed;
      });
    }
    return text;
  };
