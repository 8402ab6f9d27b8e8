import { computed, linkedSignal, signal, type Signal, untracked } from '@angular/core';
import {
  addDays,
  daysBetween,
  type DaySpan,
  holds,
  type IsoDay,
} from '../../engine/calendar/iso-day.js';
import { isPromise, reasonOf } from '../../engine/guarded.js';
import { compileMatcher, type DayTest } from '../../engine/rules/matcher.js';
import { MAX_SCANNED_DAYS } from '../../engine/rules/rules.js';
import type { AvailabilityStatus } from './availability-loader.js';
import type { Settings } from '../options/options.js';
import type { ValueState } from '../field/field-machine.js';

interface Reply extends DaySpan {
  readonly test: DayTest;
}

/**
 * Loads unavailable days: for what the calendar shows, and for a value that lies elsewhere. Nothing
 * is asked for until something reads the result, so a closed, empty picker loads nothing.
 */
export class Availability {
  readonly #loader = computed(() => this.settings.options.availability);
  readonly #attempts = signal(0);
  /** Newest first. Another loader starts afresh. */
  readonly #replies = linkedSignal<unknown, readonly Reply[]>({
    source: this.#loader,
    computation: () => [],
  });
  readonly #requests: AbortController[] = [];

  readonly #visibleStatus = this.#load(() => this.visible());
  readonly #valueStatus = this.#load(() => {
    const points = this.value.points();
    if (!points.length) return null;
    const span = { start: points[0].day, end: points.at(-1)!.day };
    const length = daysBetween(span.start, span.end);
    const visible = this.visible();
    if (visible && holds(visible, span.start) && holds(visible, span.end)) {
      untracked(this.#visibleStatus);
      return null;
    }
    return length < 0 || length >= MAX_SCANNED_DAYS || untracked(() => this.#knows(span))
      ? null
      : span;
  });

  /** How the loading of the visible days stands. */
  readonly status = computed(() => this.#visibleStatus());

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
    /** The days on show that can be picked, if any. */
    private readonly visible: Signal<DaySpan | null>,
  ) {
    const { life } = settings;
    if (!life?.destroyed) life?.onDestroy(() => this.#requests.forEach((open) => open?.abort()));
  }

  /** Whether a reply marks a day unavailable: `true`, or the reason. */
  readonly test: DayTest = (day, anchor) => this.#replyFor(day)?.test(day, anchor);

  /** Whether a day is yet to be heard about. */
  awaits(day: IsoDay): boolean {
    return !!this.#loader() && !this.#replyFor(day);
  }

  /** Starts loading what is needed to check the value. */
  coverValue(): void {
    this.#valueStatus();
  }

  /** Drops the request for a calendar that has closed, which nothing else would look at again. */
  release(): void {
    this.#visibleStatus();
  }

  /** Asks again. */
  retry(): void {
    this.#attempts.update((count) => count + 1);
  }

  #replyFor(day: IsoDay) {
    return this.#replies().find((reply) => holds(reply, day));
  }

  #knows({ start, end }: DaySpan): boolean {
    const reply = this.#replyFor(start);
    return !!reply && (end <= reply.end || this.#knows({ start: addDays(reply.end, 1), end }));
  }

  /** Follows a span with one request at a time, of which only the newest is heard. */
  #load(spanOf: () => DaySpan | null): () => AvailabilityStatus {
    const slot = this.#requests.length++;
    const request = computed(() => {
      const loader = this.#loader();
      const span = loader && spanOf();
      this.#attempts();
      const status = signal<AvailabilityStatus>(span ? 'loading' : 'ready');
      untracked(() => {
        this.#requests[slot]?.abort();
        if (!span) return;
        const abort = (this.#requests[slot] = new AbortController()).signal;
        const isWanted = () => !abort.aborted && loader === this.#loader();
        const error = () => isWanted() && status.set('failed');
        const next = (matcher: unknown) => {
          if (!isWanted()) return;
          const test = compileMatcher('availability', matcher, this.settings.context());
          this.#replies.update((replies) => [
            { ...span, test },
            ...replies.filter(({ start, end }) => start < span.start || end > span.end),
          ]);
          status.set('ready');
        };
        // Asking a moment later keeps a reply that comes at once out of the running computation.
        Promise.resolve()
          .then(() => {
            if (!isWanted()) return;
            const source = loader(span, abort);
            if (isPromise(source)) return source.then(next, error);
            if (!source?.subscribe) throw Error('it must give a promise or an observable.');
            const complete = () => status() === 'loading' && next(null);
            const subscription = source.subscribe({ next, error, complete });
            return abort.addEventListener('abort', () => subscription.unsubscribe());
          })
          // A request that fails is the user's to retry, but a loader that throws has a bug.
          .catch((cause) => {
            error();
            this.settings.report(`availability failed: ${reasonOf(cause)}`, cause);
          });
      });
      return status;
    });
    return () => request()();
  }
}
