import { isNumber, tokensOf } from './fold.js';
import { isShort } from './label-numbers.js';
import type { Field } from './layout.js';
import { isOnly, meaningsAs, SHORT_NAME, type Word } from './words.js';

/** The word that is most surely a month. `order` is that of a date with the month's name. */
export function findMonth(words: Word[], order: Field[]): Word | undefined {
  const numbers = words.filter((word) => isNumber(word.text));
  const hasYear = numbers.some((word) => !isShort(word.text));

  function mayBeMonth(word: Word, at: number): boolean {
    const leads = at < words.indexOf(numbers[0]) && !hasYear;
    // Spanish "mar 3" is Tuesday the 3rd.
    if (leads && order[0] === 'day' && meaningsAs('weekday', word).length) return false;
    // "No. 5" and the Dutch "13de" name no month, although "5 no" may.
    const isWholeName = word.meanings.some(({ value }) => `${tokensOf(value)}` === word.text);
    const isAttached = at > 0 && !word.gap;
    return word.text.length >= SHORT_NAME || isWholeName || !(leads || isAttached);
  }

  return words
    .filter((word, at) => meaningsAs('month', word).length && mayBeMonth(word, at))
    .sort((a, b) => +isOnly('month', a) - +isOnly('month', b) || a.text.length - b.text.length)
    .pop();
}
