import { computed, linkedSignal, signal } from '@angular/core';
import { addDays, type DaySpan, holds, type IsoDay } from '../../engine/calendar/iso-day.js';
import { compileMatcher, type DayTest } from '../../engine/rules/matcher.js';
import type { Options } from '../options/options.js';
import type { AvailabilityLoader, AvailabilityStatus } from './availability-loader.js';
import { startRequest } from './start-request.js';

/** What a request is for: the days that the calendar shows, or a value that lies elsewhere. */
export type Purpose = 'calendar' | 'value';

interface Reply extends DaySpan {
  readonly test: DayTest;
}

interface Request extends DaySpan {
  readonly loader: AvailabilityLoader<unknown>;
  readonly controller: AbortController;
  readonly status: AvailabilityStatus;
}

/** What a picker knows about unavailable days, and how it asks. */
export type Availability = Pick<LoadedDays, keyof LoadedDays>;

/**
 * The owner of the requests for unavailable days, and of their replies. Only `load` starts a request,
 * and there is at most one for each purpose. It knows nothing of the calendar or the value.
 */
export class LoadedDays {
  readonly #options: Options;
  readonly #requests = signal<Partial<Record<Purpose, Request>>>({});

  /** The app's function, if it has given one. */
  readonly loader: () => AvailabilityLoader<unknown> | null | undefined = computed(
    () => this.#options.availability,
  );
  /** Newest first. Another loader starts afresh. */
  readonly #replies = linkedSignal<unknown, readonly Reply[]>({
    source: this.loader,
    computation: () => [],
  });

  constructor(options: Options) {
    this.#options = options;
  }

  /** Whether a reply marks a day unavailable: `true`, or the reason. */
  test(day: IsoDay, anchor: IsoDay | null) {
    return this.#replyFor(day)?.test(day, anchor);
  }

  /** Whether there is nothing left to hear about the days of a span. */
  knows({ start, end }: DaySpan): boolean {
    const reply = this.#replyFor(start);
    if (!reply) return !this.loader();
    return end <= reply.end || this.knows({ start: addDays(reply.end, 1), end });
  }

  /** How the request for a span stands, or `undefined` if the present loader has not been asked. */
  statusOf(purpose: Purpose, { start, end }: DaySpan): AvailabilityStatus | undefined {
    const request = this.#requests()[purpose];
    const isSame = request?.start === start && request.end === end;
    return isSame && request.loader === this.loader() ? request.status : undefined;
  }

  /** Asks for a span, in place of the earlier request for this purpose. */
  load(purpose: Purpose, { start, end }: DaySpan): void {
    const loader = this.loader();
    this.abort(purpose);
    if (!loader) return;
    const controller = new AbortController();
    const aborted = controller.signal;
    const setStatus = (status: AvailabilityStatus) =>
      this.#set(purpose, { start, end, loader, controller, status });

    setStatus('loading');
    startRequest({
      name: 'availability',
      aborted,
      report: this.#options.report,
      call: () => loader({ start, end }, aborted),
      isWanted: () => !aborted.aborted && loader === this.loader(),
      next: (matcher) => {
        const test = compileMatcher('availability', matcher, this.#options.context());
        this.#replies.update((replies) => [
          { start, end, test },
          ...replies.filter((reply) => reply.start < start || reply.end > end),
        ]);
        setStatus('ready');
      },
      failed: () => setStatus('failed'),
    });
  }

  /** Ends the request for a purpose, if there is one. Its replies so far are kept. */
  abort(purpose: Purpose): void {
    const request = this.#requests()[purpose];
    request?.controller.abort();
    if (request) this.#set(purpose, undefined);
  }

  #set(purpose: Purpose, request: Request | undefined): void {
    this.#requests.update((requests) => ({ ...requests, [purpose]: request }));
  }

  #replyFor(day: IsoDay) {
    return this.#replies().find((reply) => holds(reply, day));
  }
}
