import { escaped, patternOf, sourceOf, whole, type Wording } from '../text/wording.js';
import type { ClockWords } from './clock-words.js';
import type { TimeWords } from './time-words.js';

/** A time as it was typed, before any period of the day applies. */
export interface ClockFace {
  readonly hour: number;
  readonly minute: number;
  readonly second: number;
  /** Minutes that a phrase adds, or takes away: -15 for "a quarter to". */
  readonly shift: number;
  /** How many of the hour, minute and second are there for certain. */
  readonly precision: number;
}

/** Units that people type, and that `Intl` does not print in every locale that uses them. */
const HOUR = 'h|uhr|時|时|点|點|시';
const MINUTE = 'm|min|分|분';
const SECOND = 's|秒|초';
export const MAX_MINUTE = 59;

/** The place of the hour's unit among the three, and of none. */
const HOURS = 0;
const NO_UNIT = -1;

const is = (wording: Wording, word: string) => !word.search(patternOf(`^${sourceOf(wording)}$`));
const either = (...wordings: (Wording | undefined)[]) => wordings.filter(Boolean).join('|');

/** Reads text whose numbers are digits and that has no period of the day. */
export function readClockFace(
  text: string,
  printed: ClockWords,
  words: TimeWords,
): ClockFace | undefined {
  const fillers = whole(either(words.at, words.fillers, printed.at, printed.fillers));
  const hour = either(words.hour, HOUR);
  const minute = either(words.minute, MINUTE);
  const bare = text
    .replace(patternOf(`^(?:${fillers}[ ${escaped(printed.marks).replaceAll('-', '')}]*)+`), '')
    .replace(patternOf(`(?:[ ,-]*${whole(words.fillers)})*[ ,.。]*$`), '');
  const units = [hour, minute, either(words.second, SECOND)];
  return readPhrase(bare, words, hour, minute) ?? readNumbers(bare, units, printed);
}

/** Reads "ten past three" and the like, by the language's phrases. */
function readPhrase(text: string, words: TimeWords, hour: Wording, minute: Wording) {
  const fractions = words.fractions ?? [];
  const anyFraction = sourceOf(either(...fractions.map(([wording]) => wording), '(?!)'));
  const hourSlot = `(?<!\\d)(?<hour>\\d\\d?)(?::00)?(?!\\d)${sourceOf(` (${hour})?`)}`;
  const minuteSlot = `(?:(?<fraction>${anyFraction})|(?<minutes>\\d\\d?)${sourceOf(` (${minute})?`)})`;
  for (const [wording, added = 0] of words.phrases ?? []) {
    const source = sourceOf(wording)
      .replace('{h}', hourSlot)
      .replace(/\{[+-]\}/, minuteSlot);
    const [found] = text.matchAll(patternOf(`^${source}$`));
    if (!found) continue;
    const { hour = 0, minutes, fraction = '' } = found.groups ?? {};
    const count = +(minutes ?? fractions.find(([each]) => is(each, fraction))?.[1] ?? 0);
    if (count > MAX_MINUTE) continue;
    const shift = added + (wording.includes('{-}') ? -count : count);
    return { hour: +hour, minute: 0, second: 0, shift, precision: 0 };
  }
  return undefined;
}

/** Reads up to three numbers. They are the hour, minute and second, unless a unit says otherwise. */
function readNumbers(text: string, units: Wording[], printed: ClockWords): ClockFace | undefined {
  const clock = text.replace(/(?<=:\d\d:\d\d)\.\d+/, '');
  const isCompact = /^\d{3,}\D*$/.test(clock);
  const spaced = isCompact ? clock.replace(/(?<=\d)(?=(?:\d\d)+\D*$)/g, ':') : clock;
  if (!/^\d/.test(spaced)) return undefined;

  const values = [0, 0, 0];
  let place = HOURS;
  let hadWord = false;
  for (const [, digits, gap] of spaced.matchAll(/(\d+)(\D*)/g)) {
    const word = [...gap]
      .filter((char) => !printed.marks.includes(char))
      .join('')
      .trim();
    const unit = word ? units.findIndex((each) => is(each, word)) : NO_UNIT;
    if (word && unit === NO_UNIT && !is(`((${printed.fillers}) ){1,3}`, word)) return undefined;
    // "15:04 Uhr" closes with the hour's word, "15時10秒" has no minutes, and "10分" has no hour.
    const isInOrder =
      unit === NO_UNIT ||
      (unit === HOURS ? !hadWord : !isCompact && place > HOURS && unit >= place);
    // "9:3" may be half of 9:30, but a unit makes "9時3分" whole.
    const mayBeShort = place === HOURS || (word && unit !== HOURS);
    place = Math.max(place, unit);
    const fits = digits.length === 2 || (digits.length === 1 && mayBeShort);
    if (!isInOrder || !fits || place >= values.length) return undefined;
    values[place++] = +digits;
    hadWord ||= !!word;
  }
  const [hour, minute, second] = values;
  const mayGrow = isCompact && /^\d:/.test(spaced);
  return { hour, minute, second, shift: 0, precision: mayGrow ? 0 : place };
}
