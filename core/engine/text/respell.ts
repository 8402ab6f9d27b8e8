import type { DateWords } from './language.js';
import { patternOf, whole } from './wording.js';

/** Rewrites folded text in words that the parser knows, and leaves all other words in it. */
export function respell(text: string, { spellings = [], ordinal, fillers, links }: DateWords) {
  for (const [wording, word] of spellings) text = text.replace(patternOf(whole(wording)), word);
  text = text.replace(patternOf(`(?<=(?<!\\d)\\d\\d?)${whole(ordinal)}`), 'th');
  return text.replace(patternOf(`${whole(fillers)}|(?!^)${whole(links)}`), (word, at: number) => {
    // Without its filler, "2 of 3" would be a date.
    const partsNumbers =
      /\d[ ,]*$/.test(text.slice(0, at)) && /^ ?\d\d?(?!\d)/.test(text.slice(at + word.length));
    return partsNumbers ? word : ' ';
  });
}
