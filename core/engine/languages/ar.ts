import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'واحد[ةه]?,اثن(ان|ين|تان|تين),ثلاث[ةه]?,أربع[ةه]?,خمس[ةه]?,ست[ةه]?,سبع[ةه]?,ثمان(ي[ةه]?)?,تسع[ةه]?,عشر[ةه]?,(أحد|إحدى) عشر[ةه]?,اثن(ا|ي|تا|تي) عشر[ةه]?,20عشر[وي]ن,30ثلاث[وي]ن,40أربع[وي]ن,50خمس[وي]ن';
const joiner = ' (و )?';
const hoursInDigits = /* @__PURE__ */ spelledNumbers({
  counting:
    'الواحد[ةه],الثاني[ةه],الثالث[ةه],الرابع[ةه],الخامس[ةه],السادس[ةه],السابع[ةه],الثامن[ةه],التاسع[ةه],العاشر[ةه],الحادي[ةه] عشر[ةه]?,الثاني[ةه] عشر[ةه]?',
  joiner: '(?!)',
});
const minutesInDigits = /* @__PURE__ */ spelledNumbers({ counting, joiner, unitFirst: true });

/** The names of Egypt and the Gulf, of the Levant, and of the Maghreb. */
const MONTHS = [
  ['يناير|كانون (ال)?ثاني|جانفي', 'january'],
  ['فبراير|شباط|فيفري', 'february'],
  ['مارس|آذار', 'march'],
  ['أبريل|نيسان|أفريل', 'april'],
  ['مايو|أيار|ماي', 'may'],
  ['يوني[وهة]|حزيران|جوان', 'june'],
  ['يولي[وهة]|تموز|جويلي[ةه]|يوليوز', 'july'],
  ['أغسطس|آب|أوت|غشت', 'august'],
  ['سبتمبر|أيلول|شتنبر', 'september'],
  ['أكتوبر|تشرين (ال)?أول', 'october'],
  ['نوفمبر|تشرين (ال)?ثاني|نونبر', 'november'],
  ['ديسمبر|كانون (ال)?أول|دجنبر', 'december'],
];

/** Newspapers give a month two of its names, with a slash between. */
const inEitherName = ([names, month]: string[]) => [`(${names})( / (${names}))?`, month] as const;

/** "And" is written as part of the next word. No month or weekday begins with its letter. */
const detachAnd = (text: string) =>
  text.replace(/(?<=[ \d])و(?!احد)(?=\S)/g, ' و ').replace(/ +/g, ' ');

/** The words of dates, ranges and times in Arabic. Model-written. */
export const arWords = /* @__PURE__ */ carried('ar', {
  date: {
    prepare: detachAnd,
    fillers:
      'في|(ال)?يوم(?= \\S)|بتاريخ|الموافق|(ل?عام|ل?سن[ةه])(?= \\d{4})|(?<=\\d{4} )(م|ميلادي[ةه]?)',
    links: '(من )?شهر|من',
    spellings: [.../* @__PURE__ */ MONTHS.map(inEitherName), ['الجمعه', 'friday']],
    numbers: /* @__PURE__ */ spelledNumbers(
      {
        counting,
        inflected:
          '(?<!(كانون|تشرين|ربيع|جمادى) )(الأول|الحادي|الفاتح|أول),(?<!(كانون|تشرين|ربيع|جمادى) )الثاني,الثالث,الرابع,الخامس,السادس,السابع,الثامن,التاسع,العاشر,الحادي عشر,الثاني عشر,20العشر[وي]ن,30الثلاث[وي]ن',
        joiner,
        unitFirst: true,
      },
      'th',
    ),
  },
  range: {
    from: '^(((في|خلال) )?الفتر[ةه] |(ابتداء|اعتبارا|بدءا) )?من|منذ',
    until: '(و )?(إل[ىي]( غاي[ةه])?|حت[ىي]|لغاي[ةه])',
    between: '(في الفتر[ةه] )?(ما )?بين',
    and: 'و',
  },
  time: {
    at: '((في|عند) )?(تمام )?الساع[ةه]',
    fillers: 'في|عند|حوال[يى]|نحو|تقريبا|تماما?|بالضبط',
    minute: 'دقيق[ةه]|دقائق',
    second: 'ثاني[ةه]|ثواني?',
    parts: {
      early: 'فجرا|(في )?الفجر|بعد منتصف الليل',
      morning: 'صباحا|(في )?الصباح|الصبح|قبل الظهر',
      midday: 'ظهرا|(عند |في )?الظهر|(في )?الظهير[ةه]',
      afternoon: 'بعد الظهر|عصرا|(في )?العصر',
      evening: 'مساءا?|(في )?المساء',
      night: 'ليلا|(في |ب)?الليل',
    },
    noon: '(عند |في )?الظهر|(في )?الظهير[ةه]|منتصف النهار',
    midnight: 'منتصف الليل',
    fractions: [
      ['(ال)?ربعا?', 15],
      ['(ال)?ثلثا?', 20],
      ['(ال)?نصف|نص', 30],
    ],
    phrases: [['{h} و {+}'], ['{h} إلا {-}']],
    doubtful: '(?<!و )(واحد|اثن|ثلاث|أربع)(ة|ه|ان|ين)? و عشر[وي]ن$',
    numbers: (text) => minutesInDigits(hoursInDigits(detachAnd(text))),
  },
});
