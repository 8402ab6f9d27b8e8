import { computed, linkedSignal, signal, type Signal, untracked } from '@angular/core';
import type { IsoDay } from '../engine/calendar/iso-day.js';
import type { DateContext } from '../engine/date-context.js';
import { DEV_MODE } from '../engine/dev-mode.js';
import { invalid, show } from '../engine/report.js';
import {
  compileTimeMatcher,
  type TimeMatcher,
  type TimeTest,
} from '../engine/time/time-matcher.js';
import type { LoadedTest } from '../engine/time/time-rules.js';
import type {
  AvailabilityStatus,
  Subscribable,
} from '../state/availability/availability-loader.js';
import { startRequest } from '../state/availability/start-request.js';

/** Loads the times of a day that are unavailable. `abort` fires when the reply is no longer wanted. */
export type TimeAvailabilityLoader<D = Date> = (
  day: IsoDay,
  abort: AbortSignal,
) => PromiseLike<TimeMatcher<D>> | Subscribable<TimeMatcher<D>>;

type Loader = TimeAvailabilityLoader<unknown>;

interface Request {
  readonly loader: Loader;
  readonly controller: AbortController;
  readonly status: AvailabilityStatus;
}

interface Reply {
  readonly matcher: unknown;
  /** The matcher, as it was read in each zone and language. */
  readonly tests: WeakMap<DateContext, TimeTest>;
}

/**
 * The owner of the requests for unavailable times, and of their replies. Each reader says which days
 * it needs, and there is one request for a day, for as long as any of them needs it.
 */
export class LoadedTimes {
  readonly #loader: Signal<Loader | null | undefined>;
  readonly #context: () => DateContext;
  readonly #needs = new Map<unknown, readonly IsoDay[]>();
  readonly #requests = signal<ReadonlyMap<IsoDay, Request>>(new Map());
  /** Another loader starts afresh. */
  readonly #replies = linkedSignal<unknown, ReadonlyMap<IsoDay, Reply>>({
    source: () => this.#loader(),
    computation: () => new Map(),
  });

  constructor(loader: () => Loader | null | undefined, context: () => DateContext) {
    this.#loader = computed(loader);
    this.#context = context;
  }

  /** What the rules ask about a day. There is none without a loader. */
  test(): LoadedTest | undefined {
    if (!this.#loader()) return undefined;
    return (day, context) => {
      const reply = this.#replies().get(day);
      if (reply && !reply.tests.has(context)) {
        reply.tests.set(context, compileTimeMatcher('timeAvailability', reply.matcher, context));
      }
      return reply?.tests.get(context);
    };
  }

  /** How the loading of some days stands. A day that is being loaded again counts as ready. */
  statusOf(days: readonly IsoDay[]): AvailabilityStatus {
    if (!this.#loader()) return 'ready';
    if (days.some((day) => this.#requests().get(day)?.status === 'failed')) return 'failed';
    return days.every((day) => this.#replies().has(day)) ? 'ready' : 'loading';
  }

  /** Says which days a reader needs now. An effect calls it, and tracks what it reads. */
  need(reader: unknown, days: readonly IsoDay[]): void {
    this.#needs.set(reader, days);
    const loader = this.#loader();
    this.#abortUnneeded();
    for (const [day, request] of this.#requests()) if (request.loader !== loader) this.#abort(day);
    for (const day of this.#needed()) {
      if (loader && !this.#requests().has(day)) this.#start(day, loader);
    }
  }

  /** As `need`, for days that the user looks at. One that comes into view is loaded again. */
  show(reader: unknown, days: readonly IsoDay[]): void {
    this.reload(days.filter((day) => !this.#needs.get(reader)?.includes(day)));
    this.need(reader, days);
  }

  /** A reader has gone. Nothing new is requested, since the others may be going too. */
  release(reader: unknown): void {
    this.#needs.delete(reader);
    this.#abortUnneeded();
  }

  /** Ends the finished requests for some days. Those that are still needed are then made again. */
  reload(days: readonly IsoDay[]): void {
    for (const day of days) {
      if (untracked(this.#requests).get(day)?.status !== 'loading') this.#abort(day);
    }
  }

  /** Drops the replies that nobody needs, since a day that was full may have room later. */
  forget(): void {
    const needed = this.#needed();
    const replies = untracked(this.#replies);
    const kept = [...replies].filter(([day]) => needed.includes(day));
    if (kept.length < replies.size) this.#replies.set(new Map(kept));
  }

  /** Ends every request. */
  abortAll(): void {
    for (const day of untracked(this.#requests).keys()) this.#abort(day);
  }

  #needed(): IsoDay[] {
    return [...this.#needs.values()].flat();
  }

  #abortUnneeded(): void {
    const needed = this.#needed();
    for (const day of this.#requests().keys()) if (!needed.includes(day)) this.#abort(day);
  }

  #start(day: IsoDay, loader: Loader): void {
    const controller = new AbortController();
    const aborted = controller.signal;
    const setStatus = (status: AvailabilityStatus) =>
      this.#requests.update((all) => new Map(all).set(day, { loader, controller, status }));

    setStatus('loading');
    startRequest({
      name: 'timeAvailability',
      aborted,
      report: untracked(this.#context).report,
      call() {
        if (typeof loader === 'function') return loader(day, aborted);
        throw Error(
          invalid(
            'timeAvailability',
            loader,
            DEV_MODE &&
              `it must be a function of a day, not ${show(loader)}. A list goes in unavailableTimes.`,
          ),
        );
      },
      isWanted: () => !aborted.aborted && loader === this.#loader(),
      next: (matcher) => {
        // A reply that cannot be read would leave booked times free.
        if (!this.#isReadable(matcher)) return setStatus('failed');
        this.#replies.update((all) => new Map(all).set(day, { matcher, tests: new WeakMap() }));
        setStatus('ready');
      },
      failed: () => setStatus('failed'),
    });
  }

  /** Compiles a reply only to hear of its faults. The rules compile it in their own zone. */
  #isReadable(matcher: unknown): boolean {
    const context = untracked(this.#context);
    let isReadable = true;
    const report = (message: string) => {
      isReadable = false;
      context.report(message);
    };
    compileTimeMatcher('timeAvailability', matcher, { ...context, report });
    return isReadable;
  }

  #abort(day: IsoDay): void {
    const requests = new Map(untracked(this.#requests));
    untracked(() => requests.get(day)?.controller.abort());
    if (requests.delete(day)) this.#requests.set(requests);
  }
}
