import { carried } from './carried.js';
import { eraYears } from './eras.js';
import { HAN_NUMERAL, numeralInDigits } from './ideographs.js';

/** The numeral of 星期三 is part of the weekday's name. */
const inDigits = (text: string) =>
  text.replace(new RegExp(`(?<!星期|[周週]|[礼禮]拜)${HAN_NUMERAL}+`, 'g'), numeralInDigits);

/** The words of dates, ranges and times in Chinese. Model-written. */
export const zhWords = /* @__PURE__ */ carried('zh', {
  date: {
    prepare: /* @__PURE__ */ eraYears([['(?:中[华華])?民[国國]', 1912]]),
    fillers: '^[在于於]|的|[公西]元(?!前)|[公阳陽][历曆]|(?<=月)份',
    spellings: [
      ['[号號]', '日'],
      ['元月', '1月'],
      ['(星期|[周週]|[礼禮]拜)[天日]', ' sunday '],
      ['[周週]|[礼禮]拜', '星期'],
    ],
    numbers: inDigits,
  },
  range: {
    from: '自?[从從]|[自由]',
    onwards: '起至|[开開]始到|起|[开開]始|以[来來]',
    until: '截[至止]到?|一?直[到至]|到|至',
    atLatest: '[为為]?止',
    between: '(之|期)?[间間]$',
    and: '[和与與]',
  },
  time: {
    at: '在|[于於]',
    fillers: '大?[约約]|大概|左右|整|正|的',
    hour: '[点點][钟鐘]?|[时時]',
    minute: '分[钟鐘]?',
    second: '秒',
    parts: {
      early: '凌晨|清晨|清早|黎明',
      morning: '早上|早晨|上午|早',
      midday: '中午|正午',
      afternoon: '下午|午[后後]',
      evening: '傍晚|黄昏',
      night: '晚上|晚[间間]|夜[里裡裏晚间間]|深夜|半夜|午夜|晚',
    },
    noon: '中午|正午',
    midnight: '午夜',
    fractions: [
      ['1刻[钟鐘]?', 15],
      ['半[钟鐘]?', 30],
      ['3刻[钟鐘]?', 45],
    ],
    phrases: [['{h}(?<=[点點时時钟鐘])[过過]?{+}(?<!\\d)'], ['{h}差{-}'], ['差{-}到?{h}']],
    // 早一点 is "a little earlier", and people mean noon by 上午12点 where clocks mean midnight.
    doubtful: '^[早晚]一[点點]$|上午(12|十二)[点點]',
    numbers: inDigits,
  },
});
