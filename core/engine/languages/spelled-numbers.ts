import { EDGE, patternOf, sourceOf, type Wording } from '../text/wording.js';

/** How a language writes numbers below 100 as words. */
export interface NumberWords {
  /**
   * Wordings from one up, with commas between. Digits before one give its value: `twenty,30thirty`.
   * Numbers that are left out are made of a ten and a unit.
   */
  readonly counting: string;
  /** Ordinals or other forms, listed in the same way. */
  readonly inflected?: string;
  /** What may end a number, and makes its regular ordinal. */
  readonly ending?: Wording;
  /** What stands between a ten and a unit. By default a space, a hyphen or nothing. */
  readonly joiner?: Wording;
  /** The unit comes before the ten, as in "einundzwanzig". */
  readonly unitFirst?: boolean;
  /** What the years from 1900 and from 2000 begin with. */
  readonly centuries?: readonly [Wording, Wording];
  /** The word that may follow such a year. */
  readonly year?: Wording;
}

const HUNDRED = 100;
const FIRST_CENTURY = 1900;

/** A wording for each number that has one, by its value. */
function wordingsOf({ counting, inflected = '', joiner = ' ', unitFirst }: NumberWords) {
  const listed: Wording[] = [];
  for (const list of [counting, inflected]) {
    let value = 0;
    for (const [, digits, words] of list.matchAll(/(\d*)([^,]+)/g)) {
      value = digits ? +digits : value + 1;
      listed[value] = listed[value] ? `${words}|${listed[value]}` : words;
    }
  }
  return Array.from({ length: HUNDRED }, (_, value) => {
    const parts = [listed[value - (value % 10)], listed[value % 10]];
    if (listed[value] || value < 10 || !parts.every(Boolean)) return listed[value];
    return `(${(unitFirst ? parts.reverse() : parts).join(`)(${joiner})(`)})`;
  });
}

/** Makes a function that turns number words into digits, with `mark` after all but years. */
export function spelledNumbers(words: NumberWords, mark = ''): (text: string) => string {
  let number: string | undefined;
  // Each number has a group. The greatest is first, so that "twenty" does not take "twenty-one".
  const valueOf = (groups: unknown[]) => HUNDRED - 1 - groups.findIndex(Boolean);
  const sourceOfAll = () =>
    `(?:(${wordingsOf(words)
      .map((each) => sourceOf(each))
      .reverse()
      .join(')|(')}))${sourceOf(words.ending)}?`;
  return (text) => {
    number ??= sourceOfAll();
    for (const [index, century] of words.centuries?.entries() ?? []) {
      // Only at the end, where it is plain which "twenty" is the day.
      const year = `${EDGE}${sourceOf(`(${century}) `)}(?:${number})?(?= ?${sourceOf(words.year)}?\\.?$)`;
      text = text.replace(patternOf(year), (_, ...groups: unknown[]) => {
        const rest = groups.slice(0, HUNDRED);
        return `${FIRST_CENTURY + index * HUNDRED + (rest.some(Boolean) ? valueOf(rest) : 0)}`;
      });
    }
    return text.replace(patternOf(EDGE + number + EDGE), (_, ...groups) => valueOf(groups) + mark);
  };
}
