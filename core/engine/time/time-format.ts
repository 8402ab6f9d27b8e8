import { dateFormatter, printNumber } from '../calendar/intl.js';

/** `Intl` options, or a pattern of `H`, `h`, `m` and `s`, single or doubled, `a` and `'quoted text'`. */
export type TimeFormat = Intl.DateTimeFormatOptions | string;

type Part = Intl.DateTimeFormatPart;

/** The parts of a time of day in a format. It throws if the format is bad. */
export function timeParts(time: number, format: TimeFormat, locale: string): Part[] {
  const date = new Date(time);
  if (typeof format !== 'string') return dateFormatter(locale, format).formatToParts(date);

  const hour = date.getUTCHours();
  const numbers: Record<string, [Part['type'], number] | undefined> = {
    H: ['hour', hour],
    h: ['hour', hour % 12 || 12],
    m: ['minute', date.getUTCMinutes()],
    s: ['second', date.getUTCSeconds()],
  };
  return (format.match(/'[^']*'|([a-zA-Z])\1*|[^]/g) ?? []).map((token): Part => {
    if (!/^[a-z]/i.test(token)) return { type: 'literal', value: token.replaceAll("'", '') };
    if (token === 'a') {
      const parts = timeParts(time, { hour: 'numeric', hourCycle: 'h12' }, locale);
      return parts.find(({ type }) => type === 'dayPeriod') as Part;
    }
    const field = token.length <= 2 && numbers[token[0]];
    if (!field) throw new RangeError(token);
    return { type: field[0], value: printNumber(field[1], locale, token.length) };
  });
}
