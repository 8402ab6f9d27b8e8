import { HOUR_MS, MINUTE_MS, SECOND_MS } from './clock-words.js';

const MAX_LENGTH = 60;
const PART = /(\d*\.?\d+)\s*(h(?:(?:ou)?rs?)?|m(?:in(?:ute)?s?)?|s(?:ec(?:ond)?s?)?)\s*/gy;

/**
 * Reads a number of minutes, or text such as `90m`, `1.5 hours` or `1h 30m`, as milliseconds.
 * Gives `undefined` unless that is a whole number of seconds above zero.
 */
export function readInterval(interval: number | string): number | undefined {
  const text = String(interval).trim().toLowerCase();
  if (text.length > MAX_LENGTH) return undefined;
  let total = /^[\d.]+$/.test(text) ? +text * MINUTE_MS : 0;
  if (!total) {
    const rest = text.replace(PART, (_, count: string, [unit]: string) => {
      total += +count * (unit === 'h' ? HOUR_MS : unit === 'm' ? MINUTE_MS : SECOND_MS);
      return '';
    });
    if (rest) return undefined;
  }
  total = Math.round(total);
  return total > 0 && total % SECOND_MS === 0 ? total : undefined;
}
