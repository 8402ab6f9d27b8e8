import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'un[oa]?,due,tre,quattro,cinque,sei,sette,otto,nove,dieci,undici,dodici,tredici,quattordici,quindici,sedici,diciassette,diciotto,diciannove,venti|vent(?=[uo]),30trenta|trent(?=[uo]),40quaranta|quarant(?=[uo]),50cinquanta|cinquant(?=[uo]),60sessanta?,70settanta?,80ottanta?,90novanta?';

/** The words of dates, ranges and times in Italian. Model-written. */
export const itWords = /* @__PURE__ */ carried('it', {
  date: {
    fillers: 'il|l|lì|addì|in data|nel|giorno|((dell|nell) )?anno(?= \\d{4})',
    links: "del( mese di)?|di|d(?=['’])",
    ordinal: '.(o|mo)',
    prepare: (text) => text.replace(/(?<=\b(d?all|l))['’](?=\d)/g, ' '),
    numbers: /* @__PURE__ */ spelledNumbers(
      { counting, inflected: 'primo', centuries: ['mille novecento?', 'due mila( e)?'] },
      'th',
    ),
  },
  range: {
    from: '(a (partire|decorrere) )?da(ll?e?|l)?',
    onwards: 'in (poi|avanti)',
    to: 'a(ll?e?|d)?',
    until: '[fs]ino a(ll?e?|d)?',
    between: '[tf]ra',
    and: 'ed?',
    inclusive: 'inclus[oi]|compres[oi]',
  },
  time: {
    at: "((al)?le )?ore|^h(?= ?\\d)|(al)?le|(al)?l['’]",
    fillers: '(a|verso|intorno|sono|è)(?!$)|circa|in punto|precise',
    hour: 'h',
    minute: 'minut[oi]|min',
    second: 'second[oi]|sec',
    parts: {
      morning: '(di |del |della |al |alla |la |il )?mattin[ao]|in mattinata',
      afternoon: '(di |del |nel |al |il )?pomeriggio',
      evening: '(di |della |alla |la )?sera|in serata',
      night: '(di |della |la )?notte',
    },
    noon: 'mezzo giorno|mezzodì',
    midnight: 'mezza notte',
    fractions: [
      ['(1 )?quarto', 15],
      ['mezz[ao]', 30],
      ['3 quarti', 45],
    ],
    phrases: [
      ['{+} dopo (le |l )?{h}'],
      ['{-} prima (delle|dell|di) {h}'],
      ['{h} e {+}'],
      ['{h} meno {-}'],
      ['{-} (alle|all|a) {h}(?<!^\\d\\d? alle \\d\\d?)'],
    ],
    numbers: /* @__PURE__ */ spelledNumbers({ counting: `0zero,${counting}` }),
  },
});
