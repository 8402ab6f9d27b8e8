import { DestroyRef, inject, signal, untracked } from '@angular/core';
import {
  ControlContainer,
  type FormGroup,
  type FormGroupDirective,
  FormResetEvent,
  FormSubmittedEvent,
  type NgForm,
} from '@angular/forms';

/** Follows whether the `ngModel` or reactive form around an element was submitted. */
export class FormSubmission {
  readonly #form = inject(ControlContainer, { optional: true })?.formDirective as
    NgForm | FormGroupDirective | null | undefined;
  readonly #isSubmitted = signal(!!this.#form?.submitted);
  #group?: FormGroup;
  #subscription?: { unsubscribe(): void };
  /** A submit handler that resets the form does so before the form tells of the submit. */
  #isResetting = false;

  /** True from a submit until the next reset. */
  readonly isSubmitted = this.#isSubmitted.asReadonly();

  constructor() {
    inject(DestroyRef).onDestroy(() => this.#subscription?.unsubscribe());
  }

  /** Call it on each check: the form may get another group, or be reset without events. */
  follow(): void {
    if (!this.#form?.submitted) this.#isSubmitted.set(false);
    if (this.#form?.form === this.#group) return;
    this.#group = this.#form?.form;
    this.#subscription?.unsubscribe();
    this.#subscription = this.#group?.events.subscribe((event) =>
      untracked(() => {
        if (event instanceof FormSubmittedEvent) this.#isSubmitted.set(!this.#isResetting);
        if (!(event instanceof FormResetEvent)) return;
        this.#isSubmitted.set(false);
        this.#isResetting = true;
        queueMicrotask(() => (this.#isResetting = false));
      }),
    );
  }
}
