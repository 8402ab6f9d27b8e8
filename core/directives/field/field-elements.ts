import { DestroyRef, inject, signal, untracked } from '@angular/core';
import { focusedNear, isFocusVisible } from '../../dom/focus.js';
import { newId } from '../../dom/new-id.js';
import type { FieldMachine } from '../../state/field/field-machine.js';
import type { FieldHost } from '../host/field-host.js';

/** The elements that the directives of one date picker or time field stand on, and their ids. */
export class FieldElements {
  /** The stem of all the ids. */
  readonly id = newId();
  /** The text inputs in the order of their creation, each with its id. */
  readonly inputs = signal<readonly { element: HTMLInputElement; id(): string }[]>([]);
  readonly hasLabel = signal(false);
  readonly hasError = signal(false);
  readonly focusVisible = signal(false);
  /** Ends with the host. */
  readonly life = inject(DestroyRef);
  /** The box around the inputs and their buttons. */
  box?: HTMLElement;
  /** The button that opens the popup. */
  trigger?: HTMLElement;

  constructor(
    readonly host: FieldHost,
    readonly hostElement: HTMLElement,
    readonly machine: FieldMachine,
  ) {}

  get input(): HTMLInputElement | undefined {
    return this.inputs()[0]?.element;
  }

  get focused(): HTMLElement | null {
    return focusedNear(this.hostElement);
  }

  /** The ids of what names the field. */
  labelledBy(): string | null {
    return this.host.ariaLabelledby() ?? (this.hasLabel() ? `${this.id}-label` : null);
  }

  /** The ids of what describes the field, its error among them. */
  describedBy(own?: string | null): string | null {
    const error = this.hasError() && this.machine.status.error() && `${this.id}-error`;
    return [own, this.host.ariaDescribedby(), error].filter(Boolean).join(' ') || null;
  }

  /** Takes the event with which the focus enters, or nothing when it leaves. */
  trackFocus(event?: FocusEvent): void {
    untracked(() => this.focusVisible.set(!!event && isFocusVisible(event.target as Element)));
  }
}
