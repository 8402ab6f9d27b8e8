import { STEP_UNITS, type StepUnit } from './step-unit.js';

/** A number or a word of a field's text. */
export interface Token {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

/** A token that shows one unit of one of the value's dates. */
export interface TextPart extends Token {
  /** The token's place among all of the text's tokens. */
  readonly place: number;
  /** The date's place in the value. */
  readonly index: number;
  readonly unit: StepUnit;
}

export const tokensIn = (text: string): Token[] =>
  [...text.matchAll(/\p{Nd}+|[\p{L}\p{M}]+/gu)].map(({ 0: text, index }) => ({
    text,
    start: index,
    end: index + text.length,
  }));

/**
 * Finds the parts of a text by watching it change, so that any format, calendar or plugin will do. A
 * token belongs to the shortest unit that changes it in both directions. A carry changes it only in one.
 */
export function partsOf(
  text: string,
  indexes: readonly number[],
  printStepped: (index: number, count: number, unit: StepUnit) => string,
): TextPart[] {
  const tokens = tokensIn(text);
  const parts = new Map<Token, TextPart>();
  for (const index of indexes) {
    for (const unit of STEP_UNITS) {
      const neighbours = [-1, 1].map((count) => tokensIn(printStepped(index, count, unit)));
      for (const [place, token] of tokens.entries()) {
        const changes = neighbours.every((others) => hasChanged(place, tokens, others));
        if (changes && !parts.has(token)) parts.set(token, { ...token, place, index, unit });
      }
    }
  }
  return [...parts.values()].sort((a, b) => a.place - b.place);
}

/** A month's name may have more words than the next month's, and then the places do not line up. */
function hasChanged(place: number, tokens: readonly Token[], others: readonly Token[]): boolean {
  const { text } = tokens[place];
  const fromEnd = place + others.length - tokens.length;
  return others[place]?.text !== text && others[fromEnd]?.text !== text;
}
