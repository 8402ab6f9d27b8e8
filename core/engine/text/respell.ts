import type { DateWords } from './language.js';
import { patternOf, whole } from './wording.js';

const SHORT_NUMBER = /^ ?\d\d?(?!\d)/;

/** Rewrites folded text in words that the parser knows, and leaves all other words in it. */
export function respell(text: string, { spellings = [], ordinal, fillers, links }: DateWords) {
  for (const [wording, word] of spellings) text = text.replace(patternOf(whole(wording)), word);
  text = text.replace(patternOf(`(?<=(?<!\\d)\\d\\d?)${whole(ordinal)}`), 'th');
  const pattern = patternOf(`${whole(fillers)}|(?!^)(${whole(links)})`);
  return text.replace(pattern, (word, link: string | undefined, at: number) => {
    const [before, after] = [text.slice(0, at), text.slice(at + word.length)];
    // Without these words, "2 of 3" would be a date and "March of 26" would have a day.
    const partsNumbers = /\d[ ,]*$/.test(before);
    const namesYear = link && /^[a-z]/.test(link) && !/\d/.test(before) && /^ \d+$/.test(after);
    return SHORT_NUMBER.test(after) && (partsNumbers || namesYear) ? word : ' ';
  });
}
