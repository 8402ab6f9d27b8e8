import { carried } from './carried.js';
import { numeralInDigits } from './ideographs.js';

const SINO_KOREAN = '[영공일이삼사오육칠팔구십백천]+';
/** The hours have native numbers, from one to twelve. */
const HOURS = [
  '한',
  '두',
  '세',
  '네',
  '다섯',
  '여섯',
  '일곱',
  '여덟',
  '아홉',
  '열',
  '열한',
  '열두',
];

/** These syllables are also parts of other words, so they are numbers only before a unit. */
const dateInDigits = (text: string) =>
  text
    .replace('유월', '6월')
    .replace('시월', '10월')
    .replace(new RegExp(`(?<![\\d요])${SINO_KOREAN}(?=[년월일](?!요))`, 'g'), numeralInDigits);

const timeInDigits = (text: string) =>
  text
    .replace(
      new RegExp(`(열 ?[한두]|${HOURS.join('|')})(?= ?시)`),
      (hour) => `${HOURS.indexOf(hour.replace(' ', '')) + 1}`,
    )
    .replace(new RegExp(`${SINO_KOREAN}(?= ?[시분초])`, 'g'), numeralInDigits);

/** The words of dates, ranges and times in Korean. Model-written. */
export const koWords = /* @__PURE__ */ carried('ko', {
  date: {
    fillers: '에$|서기|(?<=일 )[날자]|의',
    spellings: [['(?<=\\d )년도', '년']],
    numbers: dateInDigits,
  },
  range: {
    onwards: '(에서|로)?부터|에서',
    atLatest: '까지',
    between: '사이에?',
    and: '[과와]',
  },
  time: {
    fillers: '에|정각|약|쯤|경',
    hour: '시',
    minute: '분',
    second: '초',
    parts: {
      early: '새벽',
      forenoon: '오전',
      morning: '아침',
      midday: '낮|점심|정오',
      afternoon: '오후',
      evening: '저녁',
      night: '밤|심야',
    },
    noon: '정오',
    midnight: '자정',
    fractions: [['반', 30]],
    phrases: [['{h}(?<=시) {+}(?<=반)'], ['{h}(?<=시) {-}(?<=분) 전']],
    numbers: timeInDigits,
  },
});
