import { fold } from './fold.js';
import { languageOf, type RangeWords } from './language.js';
import { localeOf, type TextOptions } from './text-options.js';
import { patternOf, whole } from './wording.js';

/** Other English words could be anything in another language: "on" is Turkish for ten. */
const IN_ANY_LANGUAGE: RangeWords = { from: 'from', until: 'to|until' };

/** The source of an expression for some kinds of range words. */
export function rangeWords(options: TextOptions, ...kinds: (keyof RangeWords)[]): string {
  const lists = [languageOf(options)?.range, IN_ANY_LANGUAGE];
  return whole(kinds.flatMap((kind) => lists.map((list) => list?.[kind] ?? '(?!)')).join('|'));
}

/**
 * A text in the form that range words are matched in. Without a language's words it keeps its
 * accents, by which some locales tell their months apart.
 */
export function matchable(text: string, options: TextOptions): string {
  const words = languageOf(options)?.date;
  if (!words) return text.trim();
  return words.prepare?.(fold(text), localeOf(options).calendar) ?? fold(text);
}

export const without = (source: string, text: string): string =>
  text.replace(patternOf(source), ' ').trim();

/** A range's start without its words. "From" may follow the month: "in March from the 4th". */
export const bareStart = (text: string, options: TextOptions): string =>
  without(`${rangeWords(options, 'from')}(?!$)|${rangeWords(options, 'onwards')}$`, text.trim());

/** A range's end without its words. */
export const bareEnd = (text: string, options: TextOptions): string =>
  without(`^${rangeWords(options, 'until')}|${rangeWords(options, 'atLatest')}$`, text.trim());

/** A range without the words that close it and add nothing. */
export const bareRange = (text: string, options: TextOptions): string =>
  without(
    `[ ,(]*${rangeWords(options, 'inclusive')}[).]*$|(?<![\\d.])[.。]$`,
    matchable(text, options),
  );
