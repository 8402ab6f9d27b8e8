import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'jeden|jedna,dwa|dwie,trzy,cztery,pięć,sześć,siedem,osiem,dziewięć,dziesięć,jedenaście,dwanaście,trzynaście,czternaście,piętnaście,szesnaście,siedemnaście,osiemnaście,dziewiętnaście,dwadzieścia,30trzydzieści,40czterdzieści,50pięćdziesiąt';
const STEMS =
  'pierwsz,drugi?,trzeci,czwart,piąt,szóst,siódm,ósm,dziewiąt,dziesiąt,jedenast,dwunast,trzynast,czternast,piętnast,szesnast,siedemnast,osiemnast,dziewiętnast,dwudziest,30trzydziest,40czterdziest,50pięćdziesiąt,60sześćdziesiąt,70siedemdziesiąt,80osiemdziesiąt,90dziewięćdziesiąt';
const ordinals = (endings: string) => `${STEMS},`.replaceAll(',', `(${endings}),`);

const ROMAN_MONTHS = ['i', 'ii', 'iii', 'iv', 'v', 'vi', 'vii', 'viii', 'ix', 'x', 'xi', 'xii'];

/** "4 III 2026". The year must follow, since "i" also means "and". */
const withRomanMonth = (text: string) =>
  text.replace(/(?<=\b\d\d?)[ .]([ivx]+)[ .](?=\d{4})/g, (typed, numeral: string) =>
    ROMAN_MONTHS.includes(numeral) ? `.${ROMAN_MONTHS.indexOf(numeral) + 1}.` : typed,
  );

const hoursInDigits = /* @__PURE__ */ spelledNumbers({
  counting: /* @__PURE__ */ ordinals('a|ej'),
});
const minutesInDigits = /* @__PURE__ */ spelledNumbers({ counting: `0zero,${counting}` });

/** The words of dates, ranges and times in Polish. Model-written. */
export const plWords = /* @__PURE__ */ carried('pl', {
  date: {
    fillers: '(w |z |na )?(dni[au]|dniach|dzień)|dn.|we?|roku(?= \\d{4})',
    ordinal: ' e?go|-(sz|t|m)?y|-[gc]i',
    spellings: [
      ['(?<=\\d )(roku?|r)', '年'],
      ['środ[ęy]', 'wednesday'],
      ['sobot[ęy]', 'saturday'],
      ['niedziel[ęi]', 'sunday'],
      ['poniedzia[łl]ku|poniedzialek', 'monday'],
      ['wtorku', 'tuesday'],
      ['czwartku', 'thursday'],
      ['piątku', 'friday'],
      ['styczniu', 'january'],
      ['lutym', 'february'],
      ['marcu', 'march'],
      ['kwietniu', 'april'],
      ['maju', 'may'],
      ['czerwcu', 'june'],
      ['lipcu', 'july'],
      ['sierpniu', 'august'],
      ['wrześniu', 'september'],
      ['październiku', 'october'],
      ['listopadzie', 'november'],
      ['grudniu', 'december'],
    ],
    prepare: withRomanMonth,
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting: /* @__PURE__ */ ordinals('ego|ym?|i?m?'),
        centuries: ['tysiąc dziewięćset', 'dwa tysiące'],
        year: 'roku?|r',
      },
      'th',
    ),
  },
  range: {
    from: '(począwszy |w (dniach|okresie|terminie) )?od',
    until: '(aż )?do',
    between: '(po)?między',
    and: 'a|i',
    inclusive: 'w[łl]ącznie',
  },
  time: {
    at: '(o )?(godzin(a|ie|y)|godz.|g.)|o',
    fillers: 'oko[łl]o|ok.|punktualnie|równo|dok[łl]adnie',
    minute: 'minut[ay]?|min',
    second: 'sekund[ay]?|sek',
    parts: {
      early: 'nad ranem',
      morning: '(z )?ran[oa]|przed po[łl]udniem',
      afternoon: 'po po[łl]udniu',
      evening: 'wieczorem|wieczór',
      night: 'w nocy|nocą',
    },
    noon: '(w )?po[łl]udnie',
    midnight: 'pó[łl]nocy?',
    fractions: [['kwadrans', 15]],
    phrases: [['{+} po {h}'], ['za {-} {h}'], ['{-} przed {h}'], ['w pó[łl] do {h}', -30]],
    numbers: (text) => minutesInDigits(hoursInDigits(text)),
  },
});
