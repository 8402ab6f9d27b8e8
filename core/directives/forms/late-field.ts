import { computed, DestroyRef, inject, signal, untracked } from '@angular/core';
import type { FieldMachine } from '../../state/field/field-machine.js';
import type { FormLink } from '../../state/field/form-link.js';
import type { LinkedField } from './linked-field.js';

/**
 * Stands in for a field that a form directive's element learns of by an input. The form may write
 * and validate before that, and the field may be replaced.
 */
export class LateField implements LinkedField {
  readonly #machine = signal<FieldMachine | undefined>(undefined);
  #link?: FormLink;
  /** What the form wrote last, or the last field held. */
  #value: unknown;

  readonly problem = computed(() => this.#machine()?.problem() ?? null);
  readonly status = { required: () => !!this.#machine()?.status.required() };

  constructor() {
    inject(DestroyRef).onDestroy(() => this.connect());
  }

  /** Links a form to a field, in place of the last one. */
  connect(machine?: FieldMachine, link?: FormLink): void {
    untracked(() => {
      const before = this.#machine();
      if (machine === before) return;
      if (before?.points().length) this.#value = before.value();
      else if (before) this.#value = null;
      if (before?.link() === this.#link) before?.setLink(undefined);

      this.#link = link;
      this.#machine.set(machine);
      machine?.setLink(link);
      if (!link?.boundValue) machine?.reset(this.#value);
      link?.recheck?.();
    });
  }

  /** Links the form again if another has taken its field meanwhile, and has gone. */
  reclaim(): void {
    const machine = this.#machine();
    if (!machine || machine.link() || !this.#link) return;
    machine.setLink(this.#link);
    if (!this.#link.boundValue) machine.reset(this.#value);
  }

  problemOf(value: unknown) {
    return this.#machine()?.problemOf(value) ?? null;
  }

  isEmpty(value: unknown): boolean {
    return !!this.#machine()?.isEmpty(value);
  }

  write(value: unknown, timing?: 'noListener'): void {
    this.#value = value;
    this.#machine()?.write(value, timing);
  }

  reset(value: unknown): void {
    this.#value = value;
    this.#machine()?.reset(value);
  }
}
