const DIGIT = /\p{Nd}/u;

/**
 * Removes the differences that do not change a date: letter case, accents, Arabic vowel signs,
 * width, invisible marks, runs of spaces and the script of digits. Typed text and the locale's own
 * words both go through it.
 */
export const fold = (text: string): string =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u064b-\u0655\u093c]|[\p{Cf}ʻʼـ]/gu, '')
    .replace(/\s+/g, ' ')
    .replace(/ı/g, 'i')
    .replace(/(?!\d)\p{Nd}/gu, (digit) => {
      // Unicode encodes every script's digits as a run from zero to nine.
      const code = digit.codePointAt(0) as number;
      let value = 0;
      while (DIGIT.test(String.fromCodePoint(code - value - 1))) value++;
      return String(value % 10);
    })
    .normalize()
    .trim();

export const TOKEN = /\d+|[\p{L}\p{M}]+/gu;

/** The numbers and words of a text, folded. */
export const tokensOf = (text: string): string[] => fold(text).match(TOKEN) ?? [];

export const isNumber = (token: string): boolean => /^\d/.test(token);

/** Text reduced to its separators and words, and to where its long number stands: `2/2/4`. */
export const shapeOf = (text: string): string =>
  fold(text).replace(/\d+|\s/g, (run) => (isNumber(run) ? (run.length > 2 ? '4' : '2') : ''));
