import { carried } from './carried.js';
import { spelledNumbers } from './spelled-numbers.js';

const counting =
  'bir,iki,üç,dör[td],beş,altı,yedi,sekiz,dokuz,on,20yirmi,30otuz,40kırk,50elli,60altmış,70yetmiş,80seksen,90doksan';
const MONTH_OR_DAY =
  'ocak|ocag|subat|mart|nisan|mayis|haziran|temmuz|agustos|eylul|ekim|kasim|aralik|aralig|pazartesi|sali|carsamba|persembe|cumartesi|cuma|pazar|\\d';
const ENDING = /* @__PURE__ */ new RegExp(
  `(${MONTH_OR_DAY})['’]?([sy]?[iu](?=n[dae]|\\b))?(n?[dt][ae]n?|[ny]?[ae]|n?[iu]n)?\\b(?<![\\d'’])`,
  'g',
);

/** The dot of "2. Pazartesi", the second Monday. */
const COUNTED_WEEKDAY = /(?<=(?<![\d.])\d)\. ?(?=pazar|sali|carsamba|persembe|cuma)/;

/** Drops the endings of names and numbers. Those for "from" and "to" become the words "den" and "ye". */
const detachEndings = (text: string) =>
  text
    .replace(COUNTED_WEEKDAY, 'th ')
    .replace(ENDING, (typed, stem: string, ofDay = '', ofCase = '') => {
      if (!ofDay && !ofCase) return typed;
      const word = /[dt][ae]n$/.test(ofCase)
        ? ' den'
        : /[dt][ae]$|n$/.test(ofCase) || !ofCase
          ? ''
          : ' ye';
      return stem.replace(/(?<=oca|arali)g/, 'k') + (ofDay && /\d/.test(stem) ? 'th' : '') + word;
    });

const inDigits = /* @__PURE__ */ spelledNumbers({
  counting: `0sıfır,${counting}`,
  ending: 'y?[aeiu]|[dt][ae]',
});

/** The words of dates, ranges and times in Turkish. Model-written. */
export const trWords = /* @__PURE__ */ carried('tr', {
  date: {
    prepare: detachEndings,
    fillers: 'günü(nde)?|tarih(i|inde|li|lerinde)|ayı(nın|nda)?',
    ordinal: ' [iu]?nc[iu]',
    spellings: [['yılı(nın|nda)?|senesi(nin|nde)?', '年']],
    numbers: /* @__PURE__ */ spelledNumbers(
      { counting, ending: '[iu]?nc[iu]|s?[iu](nde)?', centuries: ['bin dokuz yüz', 'iki bin'] },
      'th',
    ),
  },
  range: {
    onwards:
      '(den|tarihinden|gününden)( (itibaren|beri|bu yana|başlayarak))?|itibar[iı]yla|ve sonrası',
    to: 'ila',
    atLatest: '(ye|tarihine|gününe)( (kadar|dek|değin))?|kadar|ve öncesi',
    between: '(tarihleri |günleri )?aras(ı|ında|ındaki)',
    and: 've|ile',
    inclusive: 'dahil',
  },
  time: {
    at: 'saat',
    fillers: 'tam|yaklaşık|civarı(nda)?|sularında|gibi',
    minute: 'dakika|dk',
    second: 'saniye|sn',
    parts: {
      early: 'sabaha karşı',
      morning: 'sabah(leyin|ın|ları)?|öğleden (önce|evvel)',
      midday: 'öğle(n|yin)?( vakti)?',
      afternoon: 'öğle(den|n) sonra|ikindi',
      evening: 'akşam( üstü| üzeri|leyin|ın|ları)?',
      night: 'gece(leyin|nin)?',
    },
    noon: 'öğle(n|yin)?( vakti)?',
    midnight: 'gece yarısı(nda|nı|na)?',
    fractions: [['çeyrek', 15]],
    phrases: [
      ['yarım(da)?', 750],
      ['{h} buçuk(ta)?', 30],
      ['{h} {+} geç(iyor|e)'],
      ['{h} {-} (var|kala)'],
    ],
    // Without its cedilla, "geçe" for "past" is "gece" for "night".
    prepare: (text) => text.replace(/(?<=[iu] \S+( \S+)? )gece$/, 'geciyor'),
    doubtful: "\\d['’]?y?[ae]$",
    numbers: (text) => inDigits(text).replace(/(?<=\d)['’]?(y?[aeiu]|[dt][ae])\b/g, ''),
  },
});
