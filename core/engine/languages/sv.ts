import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'ett|en,två,tre,fyra,fem,sex,sju,åtta,nio,tio,elva,tolv,tretton,fjorton,femton,sexton,sjutton,arton,nitton,tjugo,30trettio,40fyrtio,50femtio,60sextio,70sjuttio,80åttio,90nittio';

/** "4/7 2018" and "4/7-18" have the day first, although Swedish dates in numbers start with the year. */
const DAY_OVER_MONTH = /(?<![\d/])(\d\d?)\/(\d\d?)(?: ?-| )(\d{4}|\d\d)(?![\d/:.])/g;
const MONTHS = 'jan feb mars apr maj juni juli aug sep okt nov dec'.split(' ');

function withMonthName(text: string, day: string, month: string, year: string): string {
  const name = MONTHS[+month - 1];
  return name ? `${day} ${name} ${year.padStart(3, "'")}` : text;
}

/** The words of dates, ranges and times in Swedish. Model-written. */
export const svWords = /* @__PURE__ */ carried('sv', {
  date: {
    prepare: (text) =>
      text.replace(DAY_OVER_MONTH, withMonthName).replace(/(?<=[a-z]) -(?=\d\d$)/, " '"),
    fillers: 'den|d.(?= \\d)|på|år(?= \\d{4})',
    links: 'i',
    ordinal: ':?(e|a|de|te)',
    spellings: [
      ['måndagen', 'monday'],
      ['tisdagen', 'tuesday'],
      ['onsdagen', 'wednesday'],
      ['torsdagen', 'thursday'],
      ['fredagen', 'friday'],
      ['lördagen', 'saturday'],
      ['söndagen', 'sunday'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected:
          'först[ae],andr[ae],tredje,fjärde,femte,sjätte,sjunde,åttonde,nionde,tionde,elfte,tolfte',
        ending: 'n?de',
        centuries: ['nitton hundra', 'två tusen|tjugo hundra'],
      },
      'th',
    ),
  },
  range: {
    from: 'från och med|fr.o.m.|från|fr.(?= \\d)|sedan',
    onwards: 'och framåt',
    until: '(fram )?till och med|t.o.m.|(fram )?tills?',
    between: 'mellan',
    and: 'och',
  },
  time: {
    at: 'klockan|kl.',
    fillers: 'vid|runt|omkring|cirka|ca.|ungefär|prick|exakt|tiden',
    minute: 'minuter|minut|min',
    second: 'sekunder|sekund|sek',
    parts: {
      morning: '(på|om) (morgonen|förmiddagen)',
      midday: '(mitt )?på dagen',
      afternoon: '(på|om) eftermiddagen',
      evening: '(på|om) kvällen',
      night: '(på|om) natten',
    },
    noon: 'mitt på dagen',
    midnight: 'midnatt',
    fractions: [['(1 )?kvart', 15]],
    phrases: [
      ['{+} över {h}'],
      ['{-} i {h}'],
      ['halv {h}', -30],
      ['{+} över halv {h}', -30],
      ['{-} i halv {h}', -30],
      ['{h} och {+}'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({ counting: `0noll,${counting}` }),
  },
});
