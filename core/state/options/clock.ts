import { computed, signal } from '@angular/core';
import { wallTimeAt } from '../../engine/calendar/zone.js';
import { readOption } from '../../engine/value/date-point.js';
import type { Options } from './options.js';

/** Knows which day it is in the picker's zone. It reads the system's clock only when told to. */
export class Clock {
  readonly today = computed(() => this.#dayAt(this.#now()));

  readonly #options: Options;
  readonly #now = signal(Date.now());

  constructor(options: Options) {
    this.#options = options;
  }

  /** Reads the system's clock. Nothing is redrawn unless the day has changed. */
  refresh(): void {
    if (this.#dayAt(Date.now()) !== this.today()) this.#now.set(Date.now());
  }

  #dayAt(now: number) {
    const context = this.#options.context();
    return (readOption('today', this.#options.today, context) ?? wallTimeAt(now, context.timeZone))
      .day;
  }
}
