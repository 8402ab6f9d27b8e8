import { computed, linkedSignal, untracked } from '@angular/core';
import { contentOf } from '../state/options/content-of.js';
import type { TimepickerController } from './timepicker-controller.js';

/** One entry of the open list. */
export interface TimeChoice {
  /** Its place in the list. */
  readonly index: number;
  /** Milliseconds since the clock showed 00:00, or `NaN` for an entry with a `status`. */
  readonly time: number;
  /** The app's label, or else the time. */
  readonly label: string;
  /** The time as the field would show it. */
  readonly text: string;
  /** Set on the one entry that stands in for the times. Choosing a `failed` one tries again. */
  readonly status?: 'loading' | 'failed' | 'full';
}

/** Whether choosing an entry does anything. */
export const isChoosable = (choice?: TimeChoice): boolean =>
  !!choice && (!choice.status || choice.status === 'failed');

/** The entries that can be chosen on the field's day, and the keyboard's place among them. */
export class TimeChoices {
  readonly #controller: TimepickerController;
  readonly #text = computed(() => this.#controller.machine.text());

  readonly all = computed<readonly TimeChoice[]>(
    () => {
      const rules = this.#controller.rules();
      const day = this.#controller.day();
      const status = this.#controller.loaded().statusOf([day]);
      if (status !== 'ready') return [this.#standIn(status)];
      const free = rules.listed
        .filter(({ time }) => !rules.check(rules.place(day, time)))
        .map(({ time, label }, index) => {
          const text = rules.print(time);
          return { index, time, text, label: label ?? text };
        });
      return free.length || !rules.isRestricted ? free : [this.#standIn('full')];
    },
    { equal: (a, b) => contentOf(a) === contentOf(b) },
  );

  /** The entry that is nearest to the field's text. */
  readonly nearest = computed(() => {
    const typed = this.#typed();
    if (typed === undefined) return undefined;
    const distance = (choice?: TimeChoice) => Math.abs((choice?.time ?? Infinity) - typed);
    return this.all().reduce<TimeChoice | undefined>(
      (best, choice) => (distance(choice) < distance(best) ? choice : best),
      undefined,
    );
  });

  /** The entry that the field's text names. */
  readonly selected = computed(() =>
    this.nearest()?.time === this.#typed() ? this.nearest() : undefined,
  );

  readonly #active = linkedSignal<unknown, TimeChoice | undefined>({
    source: () => this.#controller.isOpen() && [this.#text(), this.all()],
    // An entry that stands in is active at once, so that screen readers say it.
    computation: (isOpen) =>
      untracked(() =>
        isOpen && this.#controller.machine.state() === 'showing'
          ? this.all().find(({ status }) => status)
          : undefined,
      ),
  });
  /** The entry that Enter would choose. There is none after typing, until an arrow is pressed. */
  readonly active = this.#active.asReadonly();

  readonly #typed = computed(() => {
    const reading = this.#controller.editor.timeIn(this.#text());
    return reading.ok ? reading.time : undefined;
  });

  constructor(controller: TimepickerController) {
    this.#controller = controller;
  }

  /** Puts the keyboard's place on the entry that the field's text names. */
  activateSelected(): void {
    if (this.selected()) this.#active.set(this.selected());
  }

  /** Moves by some entries, and stops at the ends. The first move starts from the field's time. */
  move(by: number): void {
    const all = this.all();
    const near = this.nearest();
    // From between two entries, the first step is to the one on that side.
    const reached = near && Math.sign(near.time - this.#typed()!) === Math.sign(by);
    const start = near ? near.index - (reached ? Math.sign(by) : 0) : by > 0 ? -1 : all.length;
    const index = (this.active()?.index ?? start) + by;
    this.#active.set(all[Math.max(0, Math.min(all.length - 1, index))]);
  }

  #standIn(status: NonNullable<TimeChoice['status']>): TimeChoice {
    const rules = this.#controller.rules();
    const { say } = rules.context;
    const label = {
      loading: say('loading'),
      failed: `${say('loadFailed')} ${say('retry')}`,
      full: rules.refuse('noFreeTime').message,
    }[status];
    return { index: 0, time: NaN, text: '', label, status };
  }
}
