import { DEV_MODE } from './dev-mode.js';
import { type Report, wrongAnswer } from './report.js';

/** What was thrown, in words. */
export const reasonOf = (cause: unknown): string =>
  cause instanceof Error ? cause.message : String(cause);

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | null)?.then === 'function';

/**
 * Wraps a function of the app's. It runs while the picker is drawn, so a throw would stop the
 * drawing: that, or a promise for an answer, is reported and gives `fallback`.
 */
export const guarded =
  <A extends unknown[], R>(name: string, report: Report, fallback: R, run: (...args: A) => R) =>
  (...args: A): R => {
    try {
      const answer = run(...args);
      if (isPromise(answer)) {
        throw wrongAnswer(
          'a promise',
          DEV_MODE && 'it returned a promise, but must answer at once.',
        );
      }
      return answer;
    } catch (cause) {
      report(`${name} failed: ${reasonOf(cause)}`, cause);
      return fallback;
    }
  };
