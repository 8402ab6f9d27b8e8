import type { TimeWords } from '../time/time-words.js';
import { COUNTING } from './en.js';
import { spelledNumbers } from './spelled-numbers.js';

const inDigits = /* @__PURE__ */ spelledNumbers({
  counting: `0zero|oh,${COUNTING}`,
  ending: 'ish',
});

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
  doubtful:
    '(?<!(\\d{3}|[:,]\\d\\d|\\d.\\d\\d|hundred) )(hours|hrs?)|(?<![\\w-])(?<!twenty )(\\d|1[0-2]|one|two|three|four|six|seven|eight|nine|eleven|twelve) (to|till?|of)(?! noon| mid)|(?<![\\w:])(5|five)(:\\d\\d)? at night',
  numbers: (text) =>
    inDigits(text.replace(/(?<=[a-z])-(?=[a-z])/g, ' ')).replace(/(?<=\d )0 (?=\d\b)/, '0'),
};
