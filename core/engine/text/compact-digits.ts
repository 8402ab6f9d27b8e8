import type { Field } from './layout.js';

/** Digits with no separators, from a day and month to a whole date. */
export const COMPACT = /^\d{4,8}$/;

const FIELD_WIDTH = 2;

/** Puts spaces into digits: two go to each field, one to a `narrow` one, and the rest to the year. */
export function spaceDigits(digits: string, order: Field[], narrow?: Field): string {
  const yearWidth = digits.length - (order.length - 1) * FIELD_WIDTH + (narrow ? 1 : 0);
  const widthOf = (field: Field) =>
    field === 'year' ? yearWidth : field === narrow ? 1 : FIELD_WIDTH;
  let at = 0;
  return order.map((field) => digits.slice(at, (at += widthOf(field)))).join(' ');
}
