import type { IsoDay } from '../calendar/iso-day.js';
import { localeInfo } from '../calendar/locale.js';
import { fold, isNumber, TOKEN, tokensOf } from './fold.js';
import { localeOf, type TextOptions } from './text-options.js';
import { type Meaning, vocabularyOf } from './vocabulary.js';

/** A number, or a word or phrase with all that it may mean. */
export interface Word {
  readonly text: string;
  /** The spaces and punctuation before it. */
  readonly gap: string;
  readonly meanings: Meaning[];
  /** Only English gives it a meaning. */
  readonly english?: boolean;
}

/** Two letters are too few for a weekday or a foreign name: "4th" is not a Thursday. */
export const SHORT_NAME = 3;
const SHORTEST_MONTH = 2;

/** Days that a word is the month, the weekday or the era of. A `literal` is only a separator. */
export const meaningsAs = (type: string, word?: Word): IsoDay[] =>
  word?.meanings.flatMap((meaning) => (meaning.type === type ? meaning.day : [])) ?? [];

/** Whether a word is a month or a weekday, and nothing else. */
export const isOnly = (type: string, { meanings }: Word): boolean =>
  meanings.length > 0 && meanings.every((meaning) => meaning.type === type);

/** Cuts text into numbers and the locale's words, which some scripts write without spaces. */
export function wordsOf(text: string, options: TextOptions): Word[] {
  const words: Word[] = [];
  const gaps = fold(text).split(TOKEN);
  let rest = `${tokensOf(text).join(' ')} `.trimStart();
  let [gap] = gaps;
  while (rest) {
    const token = rest.slice(0, rest.indexOf(' '));
    const word = isNumber(token) ? { text: token, meanings: [] } : firstWord(token, rest, options);
    words.push({ ...word, gap, meanings: preferExact(word.meanings, text) });
    const after = rest.slice(word.text.length);
    rest = after.trimStart();
    const endsToken = after !== rest || word.text.endsWith(' ');
    gap = endsToken ? gaps.at(-rest.split(' ').length)! : '';
  }
  return words;
}

/** The word that `rest` begins with: its first token, a part of that, or a phrase. */
function firstWord(token: string, rest: string, options: TextOptions): Omit<Word, 'gap'> {
  const { tag, calendar } = localeOf(options);
  const vocabulary = vocabularyOf(tag, options.format);
  const [name = '', named = []] = vocabulary.find(([each]) => rest.startsWith(each)) ?? [];
  const isWhole = name.length >= token.length;
  if (name.length > token.length || (isWhole && named.some(({ type }) => type !== 'weekday'))) {
    return { text: name, meanings: named };
  }
  const own = isWhole ? named : namesBegunBy(token, vocabulary);
  const english =
    token.length < SHORT_NAME || /[^a-z]/.test(token)
      ? []
      : namesBegunBy(token, vocabularyOf(localeInfo('en', calendar).tag)).map((meaning) => ({
          ...meaning,
          value: '',
        }));
  // An English month that is also the start of another one, as "mar" in Finnish, is ambiguous.
  const meanings = [...own, ...english.filter(({ type }) => !own.length || type === 'month')];
  return meanings.length || !name
    ? { text: token, meanings, english: !own.length }
    : { text: name, meanings: named };
}

const namesBegunBy = (token: string, vocabulary: [string, Meaning[]][]) =>
  vocabulary
    .flatMap(([name, meanings]) => (name.startsWith(token) ? meanings : []))
    .filter(({ type }) =>
      type === 'month'
        ? token.length >= SHORTEST_MONTH
        : type === 'weekday' && token.length >= SHORT_NAME,
    );

/** Some names differ only by an accent, so one that was typed exactly wins. */
function preferExact(meanings: Meaning[], text: string): Meaning[] {
  const exact = meanings.filter(({ value }) => text.includes(value) && value !== fold(value));
  return meanings.filter(
    (meaning) => exact.includes(meaning) || !exact.some(({ type }) => type === meaning.type),
  );
}
