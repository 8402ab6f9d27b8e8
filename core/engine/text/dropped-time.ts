import { fold } from './fold.js';
import { languageOf } from './language.js';
import type { TextOptions } from './text-options.js';
import { patternOf } from './wording.js';

export const HOUR = '(?:[01]?\\d|2[0-4])';
export const MINUTES = ':[0-5]\\d(?::\\d\\d(?:\\.\\d+)?)?';
const PERIOD = ' ?[ap]\\.? ?m\\.?';
const ZONE = ' ?(?:z|gmt|utc)?(?:[+-]\\d\\d(?::?\\d\\d)?)?(?: \\(\\D*\\))?';
const IN_ANY_LANGUAGE =
  `(?:^|(?<=\\d)t| )(?:at )?` +
  `(?:${HOUR}${MINUTES}(?:${PERIOD})?${ZONE}|${HOUR}(?:\\.\\d\\d)?${PERIOD})(?=[ ,]|$)`;

/** A text without its time of day and zone, or nothing if it has none. The day stands as written. */
export function withoutTime(text: string, options: TextOptions): string | undefined {
  const folded = fold(text);
  for (const source of [languageOf(options)?.droppedTime?.(), IN_ANY_LANGUAGE]) {
    const [before, after, more] = source ? folded.split(patternOf(source)) : [];
    // Only a full year may follow a time in the middle: "Fri Aug 7 23:00 2026".
    const partsDate = /\d/.test(before) && /^\D*\d\d?(?!\d)/.test(after);
    if (after !== undefined && more === undefined && !partsDate) {
      return `${before} ${after}`.replace(/^[ ,]+|[ ,]+$/g, '');
    }
  }
  return undefined;
}
