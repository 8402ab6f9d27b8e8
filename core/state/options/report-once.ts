import { ErrorHandler, type Injector, untracked } from '@angular/core';
import { datepickerError, type Report } from '../../engine/report.js';

/** Sends each fault to Angular's `ErrorHandler` only once, since it may recur for every cell. */
export function reportOnce(injector?: Injector): Report {
  const reported = new Set<string>();
  return (message, cause) => {
    if (reported.has(message)) return;
    reported.add(message);
    untracked(() =>
      (injector?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(
        datepickerError(message, cause),
      ),
    );
  };
}
