import { carried } from './carried.js';
import { eraYears } from './eras.js';
import { HAN_NUMERAL, numeralInDigits } from './ideographs.js';

const inDigits = (text: string) =>
  text.replace(new RegExp(`${HAN_NUMERAL}+`, 'g'), numeralInDigits);

/** The words of dates, ranges and times in Japanese. Model-written. */
export const jaWords = /* @__PURE__ */ carried('ja', {
  date: {
    prepare: /* @__PURE__ */ eraYears([
      ['令和|令|\\br', 2019],
      ['平成|平|\\bh', 1989, 2019],
      ['昭和|昭|\\bs', 1926, 1989],
      ['大正|\\bt', 1912, 1926],
      ['明治|\\bm', 1868, 1912],
    ]),
    fillers: '・祝日?|の|に$|西暦|付け?$',
    spellings: [
      ['曜(?!日)', '曜日'],
      ['元日|元旦', '1月1日'],
    ],
    numbers: inDigits,
  },
  range: {
    from: '^自',
    onwards: '(から|より)(同[年月])?|以降|以来',
    until: '至',
    atLatest: '(まで|迄)(の(間|期間))?|にかけて',
    between: 'の(間|期間)に?$',
    and: 'と',
  },
  time: {
    fillers: 'の|に|ちょうど|丁度|頃|ごろ|くらい|ぐらい|約',
    hour: '時',
    minute: '分',
    second: '秒',
    parts: {
      early: '早朝|未明|明け方',
      morning: '朝|午前中?',
      midday: 'お?昼間?|正午',
      afternoon: '午後',
      evening: '夕方|晩',
      night: '夜中?|深夜|真夜中',
    },
    noon: '正午',
    midnight: '真夜中',
    fractions: [['半', 30]],
    phrases: [['{h}(?<=時){+}(?<!\\d)(過ぎ|すぎ)?'], ['{h}(?<=時){-}(?<=分)前']],
    doubtful: '半(過ぎ|すぎ)',
    numbers: inDigits,
  },
});
