import type { TimeWords } from '../time/time-words.js';
import { COUNTING } from './en.js';
import { spelledNumbers } from './spelled-numbers.js';

const inDigits = /* @__PURE__ */ spelledNumbers({
  counting: `0zero|oh,${COUNTING}`,
  ending: 'ish',
});

/** "2 hours", unlike "1400 hours". */
const DURATION = '(?<!(\\d{3}|[:,]\\d\\d|\\d\\x2e\\d\\d|hundred) )(hours|hrs?)';
/** "9 to 5" and "10 to 12". In words, five and ten are minutes. */
const SPAN_OF_HOURS =
  '(?<![\\w-])(?<!twenty )(\\d|1[0-2]|one|two|three|four|six|seven|eight|nine|eleven|twelve) (to|till?|of)(?! noon| mid)';
const DUSK_OR_DAWN = '(?<![\\w:])(5|five)(:\\d\\d)? at night';

/** The words of English times. */
export const englishTimes: TimeWords = {
  at: 'at',
  fillers: 'about|around|approximately|exactly|sharp|on the dot|ish',
  hour: 'o clock|hours|hrs?|hundred( hours)?',
  minute: 'minutes?|mins?',
  second: 'seconds?|secs?',
  parts: {
    forenoon: 'in the (morning|a.m.)',
    morning: '((in )?the )?(early |late )?morning',
    midday: 'lunch time',
    afternoon: '((in )?the )?(early |late )?afternoon|in the p.m.',
    evening: '((in )?the )?(early |late )?evening',
    night: '(at |(in )?the )?night( time)?',
  },
  noon: '(high )?noon(ish)?|mid day',
  midnight: 'mid night',
  fractions: [
    ['(a |1 )?quarter( of an hour)?', 15],
    ['half( an hour)?', 30],
  ],
  phrases: [
    ['{+} (past|after) {h}'],
    ['{-} (to|till?|before|of) {h}'],
    ['half {h}', 30],
    ['{h} and (a )?{+}(?<!\\d)'],
  ],
  doubtful: `${DURATION}|${SPAN_OF_HOURS}|${DUSK_OR_DAWN}`,
  numbers: (text) =>
    inDigits(text.replace(/(?<=[a-z])-(?=[a-z])/g, ' ')).replace(/(?<=\d )0 (?=\d\b)/, '0'),
};
