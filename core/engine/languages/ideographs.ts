const MULTIPLIERS: Record<string, number | undefined> = {
  十: 10,
  百: 100,
  千: 1000,
  십: 10,
  백: 100,
  천: 1000,
};
/** The digits by their value, in Chinese and Japanese, and in Korean. */
const DIGITS = [
  '〇零○영공',
  '一일',
  '二两兩이',
  '三삼',
  '四사',
  '五오',
  '六육',
  '七칠',
  '八팔',
  '九구',
];

export const HAN_NUMERAL = '[〇零○一二两兩三四五六七八九十廿卅百千]';

/** The digits of a numeral, which is counted, as 二十六 is, or written digit by digit, as 二〇二六. */
export function numeralInDigits(numeral: string): string {
  const chars = [...numeral.replace('廿', '二十').replace('卅', '三十')];
  const digitOf = (char: string) => DIGITS.findIndex((forms) => forms.includes(char));
  if (!chars.some((char) => MULTIPLIERS[char])) return chars.map(digitOf).join('');
  let [total, digit, previous] = [0, 0, Infinity];
  for (const char of chars) {
    const multiplier = MULTIPLIERS[char];
    // Two digits in a row, or 十 twice, are two numbers: 十二三 is "twelve or thirteen".
    if (multiplier ? multiplier >= previous : digit) return numeral;
    if (multiplier) [total, digit, previous] = [total + (digit || 1) * multiplier, 0, multiplier];
    else digit = digitOf(char);
  }
  return `${total + digit}`;
}
