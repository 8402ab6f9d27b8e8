import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'eins?,zwei|zwo,drei,vier,fünf|fuenf,sechs,sieben,acht,neun,zehn,elf,zwölf|zwoelf,dreizehn,vierzehn,fünfzehn,sechzehn,siebzehn,achtzehn,neunzehn,zwanzig,30drei(ß|ss)ig,40vierzig,50fünfzig,60sechzig,70siebzig,80achtzig,90neunzig';
const joiner = ' und ';

/** The words of dates, ranges and times in German. Model-written. */
export const deWords = /* @__PURE__ */ carried('de', {
  date: {
    fillers: 'am|zum|de[mnrs]|(im )?jahre?s?(?= \\d{4})',
    links: '(?<=\\d(th )?.)im(?! jahr)',
    ordinal: '.s?te[mnrs]?',
    spellings: [
      ['mrz|maerz', 'march'],
      ['jänner|jän|jaenner', 'january'],
      ['feber', 'february'],
      ['juno', 'june'],
      ['julei', 'july'],
      ['sonnabend', 'saturday'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected: 'erste[mnrs]?,3dritte[mnrs]?,7siebte[mnrs]?,achte[mnrs]?',
        ending: 's?te[mnrs]?',
        joiner,
        unitFirst: true,
        centuries: ['neunzehn hundert( und)?', 'zwei tausend( und)?'],
      },
      'th',
    ),
  },
  range: {
    from: '((in der zeit|im zeitraum) )?vo[mn]|ab|seit|beginnend( mit)?',
    onwards: 'an$',
    until: 'bis( (zum|zur|zu))?( einschlie(ß|ss)lich| einschl.| inkl.)?',
    between: 'zwischen',
    and: 'und',
    inclusive: 'einschlie(ß|ss)lich|inklusive',
  },
  time: {
    at: 'um',
    fillers: 'gegen|etwa|ungefähr|circa|ca.|genau|punkt|pünktlich',
    hour: 'uhr|h',
    minute: 'minuten?|min',
    second: 'sekunden?|sek',
    parts: {
      early: 'frühmorgens|am frühen morgen',
      morning: 'morgens|vormittags?|vorm.|am (morgen|(späten |frühen )?vormittag)|(in der )?frühe?',
      midday: 'mittags|am mittag',
      afternoon: 'nach mittags?|nachm.|am (frühen |späten )?nachmittag',
      evening: '(spät)?abends?|am (frühen |späten )?abend',
      night: 'nachts|(in der )?nacht',
    },
    noon: 'mittags?|am mittag',
    midnight: 'mitternachts?',
    fractions: [
      ['(1 )?viertel( stunde)?', 15],
      ['(drei|3) viertel', 45],
    ],
    phrases: [
      ['{+} nach {h}'],
      ['{-} vor {h}'],
      ['halb {h}', -30],
      ['{+} nach halb {h}', -30],
      ['{-} vor halb {h}', -30],
      ['{+}(?<=viertel) {h}', -60],
      ['{h} uhr (und )?{+}'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({
      counting: `0null,${counting}`,
      joiner,
      unitFirst: true,
    }),
  },
});
