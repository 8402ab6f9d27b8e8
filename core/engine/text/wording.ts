import { memoize } from '../memoize.js';
import { fold } from './fold.js';

/**
 * Words as the source of a regular expression, such as `from|as of|starting( on)?`. They are
 * folded like the text. A space stands for a space, a hyphen, an apostrophe or nothing, a dot for
 * a dot or nothing, and no group captures.
 */
export type Wording = string;

/** A letter of a script that puts spaces between words. Those from Thai on mostly do not. */
const LETTER = '(?:(?=[ -\\u0dff])\\p{L}|\\p{M})';

/** Matches anywhere but inside a word. */
export const EDGE = `(?!(?<=${LETTER})${LETTER})`;

/** The source of a wording. Without one, it matches nothing. */
export const sourceOf = /* @__PURE__ */ memoize((wording?: Wording): string =>
  fold(`(${wording ?? '(?!)'})`)
    .replace(/\((?!\?)/g, '(?:')
    .replaceAll(' ', "[ '’-]?")
    .replaceAll('.', '\\.? ?'),
);

/** The source of a wording that is not part of a longer word. */
export const whole = (wording?: Wording): string => EDGE + sourceOf(wording) + EDGE;

/** The source that matches exactly a text. */
export const escaped = (text: string): string => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&');

/** A shared global expression. Use it only with methods that keep no position, such as `replace`. */
export const patternOf = /* @__PURE__ */ memoize((source: string) => new RegExp(source, 'giu'));
