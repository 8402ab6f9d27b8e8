import { DEV_MODE } from '../../engine/dev-mode.js';
import { isPromise, reasonOf } from '../../engine/guarded.js';
import { type Report, wrongAnswer } from '../../engine/report.js';
import type { Subscribable } from './availability-loader.js';

/** One call of an app's loader, and who hears what comes of it. */
export interface RequestSetup {
  /** The loader's option, for a developer's error. */
  readonly name: string;
  readonly aborted: AbortSignal;
  readonly report: Report;
  call(): PromiseLike<unknown> | Subscribable<unknown>;
  /** Whether a reply would still be of use. */
  isWanted(): boolean;
  /** Takes a reply. An observable that ends without one gives `null`. */
  next(reply: unknown): void;
  failed(): void;
}

/** Calls a loader a moment later, so that it may change the page outside change detection. */
export function startRequest(setup: RequestSetup): void {
  let hasReplied = false;
  const error = () => setup.isWanted() && setup.failed();
  const next = (reply: unknown) => {
    hasReplied = true;
    if (setup.isWanted()) setup.next(reply);
  };

  Promise.resolve()
    .then(() => {
      if (!setup.isWanted()) return;
      const source = setup.call();
      if (isPromise(source)) return source.then(next, error);
      if (!source?.subscribe) {
        throw wrongAnswer(source, DEV_MODE && 'it must give a promise or an observable.');
      }
      const complete = () => hasReplied || next(null);
      const subscription = source.subscribe({ next, error, complete });
      return setup.aborted.addEventListener('abort', () => subscription.unsubscribe());
    })
    // A request that fails is the user's to retry, but a loader that throws has a bug.
    .catch((cause) => {
      error();
      setup.report(`${setup.name} failed: ${reasonOf(cause)}`, cause);
    });
}
