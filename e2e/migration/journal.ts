import { Injectable } from '@angular/core';
import type { AbstractControl } from '@angular/forms';
import moment from 'moment';

/** A value with its type, so that a test can tell a `Date` from a `Moment` of the same instant. */
export function describe(value: unknown): string {
  if (moment.isMoment(value)) return `Moment${value.isUTC() ? ' in UTC' : ''} ${value.toISOString()}`;
  return value instanceof Date ? `Date ${value.toISOString()}` : String(value);
}

/** What a test reads from the running app, as `window.journal`. */
@Injectable({ providedIn: 'root' })
export class Journal {
  readonly heard: string[] = [];
  readonly #values = new Map<string, () => unknown>();

  constructor() {
    Object.assign(window, { journal: this });
  }

  hear(name: string, value?: unknown): void {
    this.heard.push(`${name} ${describe(value)}`);
  }

  watch(name: string, read: () => unknown): void {
    this.#values.set(name, read);
  }

  watchAll(controls: Record<string, AbstractControl>): void {
    for (const [name, control] of Object.entries(controls)) this.watch(name, () => control.value);
  }

  valueOf(name: string): string {
    return describe(this.#values.get(name)?.());
  }
}
