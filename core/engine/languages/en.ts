import type { Language } from '../text/language.js';
import { spelledNumbers } from './spelled-numbers.js';

export const COUNTING =
  'one,two,three,four,five,six,seven,eight,nine,ten,eleven,twelve,thirteen,fourteen,fifteen,sixteen,seventeen,eighteen,nineteen,twenty,30thirty,40forty,50fifty,60sixty,70seventy,80eighty,90ninety';

/** English, which every picker has. The words of its times come with the time field. */
export const english: Language = {
  date: {
    fillers: 'on|the|dated?|in|during|(?<=(st|nd|rd|th) )day|year(?= \\d{4})|ce',
    links: 'of',
    spellings: [['weds', 'wed']],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting: COUNTING,
        inflected: 'first,second,third,5fifth,8eighth,ninth,12twelfth,20twentieth,30thirtieth',
        ending: 'th',
        centuries: [
          'nineteen( hundred( and)?|(?= \\w+ty))',
          'two thousand( and)?|twenty(?= (\\w+(ty|teen)|ten|eleven|twelve)\\b)',
        ],
      },
      'th',
    ),
  },
  range: {
    from: '((start|beginn)(ing|s)? |(the )?period )?from|(start|beginn)(ing|s)?|since|as (of|from)|on or after',
    onwards: 'on(wards?)?$|(and|or) later',
    until: '(up )?(to|until|till?)( and including)?|through|thru|ending|on or before',
    atLatest: '(and|or) earlier',
    between: 'between',
    and: 'and|&',
    inclusive: 'inclusive',
  },
};
