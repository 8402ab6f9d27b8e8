import { english } from '../languages/en.js';
import type { TimeWords } from '../time/time-words.js';
import type { Wording } from './wording.js';

/** The words that people write in one language, and that `Intl` does not print. */
export interface Language {
  readonly date: DateWords;
  readonly range: RangeWords;
  readonly time?: TimeWords;
  /** The source of an expression for a time of day, which a field with no time drops. */
  readonly droppedTime?: () => string;
}

/** The words in and around one date. None of them may change which day is meant. */
export interface DateWords {
  /** Articles and prepositions: "on", "the". */
  readonly fillers?: Wording;
  /** Fillers that mean something else at the start of a text: "van" is "of", and there "from". */
  readonly links?: Wording;
  /** What marks the digits before it as the day: "th". */
  readonly ordinal?: Wording;
  /** Other spellings, each with a word that is read in its place. English names always are. */
  readonly spellings?: readonly (readonly [Wording, string])[];
  /** Runs first, also on a whole range, for what a wording cannot say. It may run twice. */
  readonly prepare?: (text: string, calendar: string) => string;
  /** Turns numbers that are written as words into digits. */
  readonly numbers?: (text: string) => string;
}

/** The words around the ends of a range. Each end's own day is in the range. */
export interface RangeWords {
  /** Before the start: "from". */
  readonly from?: Wording;
  /** After the start: "onwards", "から". */
  readonly onwards?: Wording;
  /** Only between the ends: "au". */
  readonly to?: Wording;
  /** Before the end, with or without a start: "until". */
  readonly until?: Wording;
  /** After the end, with or without a start: "まで". */
  readonly atLatest?: Wording;
  /** Before or after both ends: "between", "arasında". */
  readonly between?: Wording;
  /** Joins the ends, but only along with `between`. */
  readonly and?: Wording;
  /** May close the text, and adds nothing: "inclusive". */
  readonly inclusive?: Wording;
}

/**
 * The key under which messages carry a language. As a symbol it survives spreading, and code that
 * lists the messages does not meet it.
 */
export const languageKey = (code: string): symbol => Symbol.for(`smk-datepicker/words/${code}`);

/** The words of a locale's language, if it is English or the messages carry them. */
export function languageOf(options: { locale: string; messages?: object }): Language | undefined {
  const [code] = options.locale.toLowerCase().split('-');
  const carried = options.messages as Record<symbol, Language | undefined> | undefined;
  return code === 'en' ? english : carried?.[languageKey(code)];
}
