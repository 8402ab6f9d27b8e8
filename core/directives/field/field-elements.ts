import { DestroyRef, inject, Injector, NgZone, signal, untracked } from '@angular/core';
import { focusedNear, isFocusVisible } from '../../dom/focus.js';
import { newId } from '../../dom/new-id.js';
import { watchFieldsets } from '../../dom/watch-fieldsets.js';
import { watchPresses } from '../../dom/watch-presses.js';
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
  /** What the user is pressing, if the press began while the focus was in here. */
  readonly pressed = signal<Element | null>(null);
  readonly injector = inject(Injector);
  /** Ends with the host. */
  readonly life = inject(DestroyRef);
  /** The box around the inputs and their buttons. */
  box?: HTMLElement;
  /** The button that opens the popup. */
  trigger?: HTMLElement;
  #watchesFieldsets = false;
  #stopWatchingPresses?: () => void;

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
    if (event) this.#stopWatchingPresses ??= this.#watchPresses();
  }

  /** Angular checks the page. */
  refresh(): void {
    const { hostElement, machine } = this;
    machine.refresh();
    // Projected content may join the page late. A server's DOM is never connected.
    if (this.#watchesFieldsets || !hostElement.isConnected) return;
    this.#watchesFieldsets = true;
    const observer = watchFieldsets(hostElement, (disabled) =>
      machine.setFieldsetDisabled(disabled),
    );
    if (observer) this.life.onDestroy(() => observer.disconnect());
  }

  /** A press has ended, just before its click. */
  protected released?(): void;

  /** Watches until a press finds the focus elsewhere, so that idle fields have no listeners. */
  #watchPresses(): () => void {
    const { hostElement } = this;
    const stopListening = this.injector.get(NgZone).runOutsideAngular(() =>
      watchPresses(hostElement.ownerDocument.defaultView!, (pressed) => {
        if (!pressed) this.released?.();
        const isInside = hostElement.contains(this.focused);
        this.pressed.set(isInside ? pressed : null);
        if (!isInside) this.#stopWatchingPresses?.();
      }),
    );
    const forget = this.life.onDestroy(stopListening);
    return () => {
      stopListening();
      forget();
      this.#stopWatchingPresses = undefined;
    };
  }
}
