import { type Signal, signal, untracked } from '@angular/core';
import { isFocusVisible } from '../dom/focus.js';
import { newId } from '../dom/new-id.js';

/** The elements that one time field's directives stand on. */
export class TimeElements {
  /** The stem of this field's ids. */
  readonly id = newId();
  /** The elements of the parts that are there, by name. */
  readonly parts = signal<Readonly<Record<string, HTMLElement | undefined>>>({});
  /** The id that the app put on the input itself. */
  readonly ownInputId = signal<Signal<string | undefined> | undefined>(undefined);
  readonly focusVisible = signal(false);

  constructor(readonly host: HTMLElement) {}

  /** Takes the event with which the focus enters, or nothing when it leaves. */
  trackFocus(event?: FocusEvent): void {
    untracked(() => this.focusVisible.set(!!event && isFocusVisible(event.target as Element)));
  }
}
