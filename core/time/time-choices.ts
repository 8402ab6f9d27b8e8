import { computed, linkedSignal, type Signal } from '@angular/core';
import type { TimeRules } from '../engine/time/time-rules.js';
import type { TimeField } from './time-editor.js';

/** One entry of the open list. */
export interface TimeChoice {
  /** Its place in the list. */
  readonly index: number;
  /** Milliseconds since the clock showed 00:00. */
  readonly time: number;
  /** The app's label, or else the time. */
  readonly label: string;
  /** The time as the field would show it. */
  readonly text: string;
}

/** The entries that can be chosen on the field's day, and the keyboard's place among them. */
export class TimeChoices {
  readonly all = computed<readonly TimeChoice[]>(() => {
    const rules = this.rules();
    const day = this.field.day();
    return rules.listed
      .filter(({ time }) => !rules.check(rules.place(day, time)))
      .map(({ time, label }, index) => {
        const text = rules.print(time);
        return { index, time, text, label: label ?? text };
      });
  });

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

  /** The entry that Enter would choose. There is none after typing, until an arrow is pressed. */
  readonly active = linkedSignal<unknown, TimeChoice | undefined>({
    source: () => [this.isOpen(), this.field.text(), this.isOpen() && this.all()],
    computation: () => undefined,
  });

  readonly #typed = computed(() => {
    const reading = this.field.timeIn(this.field.text());
    return reading.ok ? reading.time : undefined;
  });

  constructor(
    private readonly rules: Signal<TimeRules>,
    private readonly field: TimeField,
    private readonly isOpen: Signal<boolean>,
  ) {}

  /** Moves by some entries, and stops at the ends. The first move starts from the field's time. */
  move(by: number): void {
    const all = this.all();
    const near = this.nearest();
    // From between two entries, the first step is to the one on that side.
    const reached = near && Math.sign(near.time - this.#typed()!) === Math.sign(by);
    const start = near ? near.index - (reached ? Math.sign(by) : 0) : by > 0 ? -1 : all.length;
    const index = (this.active()?.index ?? start) + by;
    this.active.set(all[Math.max(0, Math.min(all.length - 1, index))]);
  }
}
