import type { Wording } from '../text/wording.js';

/** The parts of the day. Each has its hours in `PART_HOURS`. */
export type DayPart =
  'early' | 'forenoon' | 'morning' | 'midday' | 'afternoon' | 'evening' | 'night';

/** The words of a time of day in one language, beyond those that `Intl` prints. */
export interface TimeWords {
  /** Before a time, and makes one of a bare number: "at". */
  readonly at?: Wording;
  /** Before or after a time, and leaves it as it is: "exactly", "about". */
  readonly fillers?: Wording;
  readonly hour?: Wording;
  readonly minute?: Wording;
  readonly second?: Wording;
  readonly parts?: Partial<Record<DayPart, Wording>>;
  /** 12:00. A word that is also a part of the day is so only when it stands alone. */
  readonly noon?: Wording;
  readonly midnight?: Wording;
  /** Words for so many minutes. Numbers in them are digits by then: `(0?1 )?quarto`. */
  readonly fractions?: readonly (readonly [Wording, minutes: number])[];
  /**
   * Ways to say a time, each with minutes to add. `{h}` is the hour, and `{+}` and `{-}` are
   * minutes or a fraction after and before it. "Halb drei" is `['halb {h}', -30]`.
   */
  readonly phrases?: readonly (readonly [Wording, minutes?: number])[];
  /** Text that looks like a phrase but may be something else, as "10 to 12" is. */
  readonly doubtful?: Wording;
  /** Runs first on folded text, for what a wording cannot say. */
  readonly prepare?: (text: string) => string;
  /** Turns numbers that are written as words into digits. */
  readonly numbers?: (text: string) => string;
}
