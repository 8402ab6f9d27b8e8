import { shapeOf } from './fold.js';
import { customLayout, type Field, type Layout, typedLayout } from './layout.js';
import type { TextOptions } from './text-options.js';

const WORD = /[\p{L}\p{M}]+/gu;

/** How well a text fits a layout: by its whole shape, by having a month's name or not, or not at all. */
function fitOf(text: string, { shape, named }: Layout): number {
  const [typed, printed] = [shapeOf(text), shape].map((it) => it.replace(WORD, 'a'));
  return typed === printed ? 2 : +(typed.includes('a') === named);
}

/**
 * The options for each format that a text fits best, of the one that is shown and `parseFormats`.
 * Text that fits the shown format is read by that alone, so that what was printed keeps its date.
 */
export function likelyFormats(text: string, unit: Field, options: TextOptions): TextOptions[] {
  const others = (options.parseFormats ?? [])
    .map((format) => ({ ...options, format }))
    .filter((it) => customLayout(it, unit));
  if (!others.length) return [options];
  const fits = [options, ...others].map((it) => fitOf(text, typedLayout(it, unit)));
  const best = [options, ...others].filter((_, index) => fits[index] === Math.max(...fits));
  return best[0] === options ? [options] : best;
}
