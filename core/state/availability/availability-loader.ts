import type { DaySpan } from '../../engine/calendar/iso-day.js';
import type { DateMatcher } from '../../engine/rules/matcher.js';

/** The part of an RxJS observable that the picker uses. */
export interface Subscribable<T> {
  subscribe(observer: { next(value: T): void; error(error: unknown): void; complete(): void }): {
    unsubscribe(): void;
  };
}

/** Loads the days of a span that are unavailable. `abort` fires when the reply is no longer wanted. */
export type AvailabilityLoader<D = Date> = (
  span: DaySpan,
  abort: AbortSignal,
) => PromiseLike<DateMatcher<D>> | Subscribable<DateMatcher<D>>;

/** How the loading of the visible days stands. */
export type AvailabilityStatus = 'ready' | 'loading' | 'failed';
