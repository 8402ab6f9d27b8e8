import { englishTimes } from '../languages/en-time.js';
import { english } from '../languages/en.js';
import { fold } from '../text/fold.js';
import { languageOf } from '../text/language.js';
import { patternOf, whole } from '../text/wording.js';
import { type ClockFace, readClockFace } from './clock-face.js';
import { clockWords, type DayPeriod, HALF_DAY } from './clock-words.js';
import { takePeriods } from './day-periods.js';
import type { TimeWords } from './time-words.js';

/** All that a text says about a time, before it is checked. */
export interface FoundTime extends ClockFace {
  readonly periods: readonly DayPeriod[];
  /** A period closes the text. */
  readonly ended: boolean;
  /** Its hour is a word for noon or midnight. */
  readonly named: boolean;
  /** It is more than numbers that could as well be days, as those of "4 y 5" could. */
  readonly marked: boolean;
}

const ONLY_NUMBERS = /^[\d .,]*$|^\d+ (?!h |uhr )\S+ \d+$/;

/** Finds the numbers and the period of a time. It gives nothing if any word is unknown. */
export function findTime(
  typed: string,
  options: { locale: string; messages?: object },
): FoundTime | undefined {
  const { locale } = options;
  const language = languageOf(options);
  const words: TimeWords = (language === english ? englishTimes : language?.time) ?? {};
  // Welsh "am 12:00" is "at 12:00".
  const isAt = clockWords(locale).at.split('|').includes('am');
  const folded = isAt ? fold(typed).replace(/^am (?=\d)/, '') : fold(typed);
  const text = words.prepare?.(folded) ?? folded;
  const has = (source: string) => text.search(patternOf(source)) >= 0;
  if (has(whole(words.doubtful))) return undefined;

  function faceOf(rest: string) {
    const inDigits = words.numbers?.(rest) ?? rest;
    const face = readClockFace(inDigits, clockWords(locale), words);
    if (!face) return undefined;
    const bare = inDigits.replace(patternOf(whole(words.fillers)), '').trim();
    // "Twenty" may yet become "twenty-five".
    const precision = inDigits === rest ? face.precision : 0;
    return { ...face, precision, marked: rest !== text || !ONLY_NUMBERS.test(bare) };
  }

  // Noon is the hour in "midi dix" and "ten past noon", and the period in "12:30 noon".
  function withNamedHour(): FoundTime | undefined {
    const [noon, midnight] = [words.noon, words.midnight].map(whole);
    const name = has(noon) ? noon : midnight;
    const [before, after, more] = text.split(patternOf(name));
    if (after === undefined || more !== undefined) return undefined;
    const lastNumber = patternOf(`\\d ?(?:${whole(words.hour)})? ?$`);
    const followsNumber = (words.numbers?.(before) ?? before).search(lastNumber) >= 0;
    if (followsNumber || /^ ?12\b/.test(after)) return undefined;
    const face = faceOf(`${before.trim()} ${name === noon ? HALF_DAY : 0} ${after.trim()}`.trim());
    return face && { ...face, precision: 0, periods: [], ended: false, named: true };
  }

  function withPeriods(): FoundTime | undefined {
    const { rest, periods, ended } = takePeriods(text, locale, words);
    const face = faceOf(rest);
    return face && { ...face, periods, ended, named: false };
  }

  const isPartToo = has(whole(Object.values(words.parts ?? {}).join('|') || undefined));
  return isPartToo ? (withPeriods() ?? withNamedHour()) : (withNamedHour() ?? withPeriods());
}
