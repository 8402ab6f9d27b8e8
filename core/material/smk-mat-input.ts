import {
  afterRenderEffect,
  ChangeDetectorRef,
  computed,
  Directive,
  type DoCheck,
  ElementRef,
  inject,
  type Signal,
} from '@angular/core';
import { MatInput } from '@angular/material/input';
import { SmkFor } from '../directives/attach/smk-for.js';
import { FieldElements } from '../directives/field/field-elements.js';
import { FormSubmission } from '../directives/forms/form-submission.js';

/**
 * Tells `matInput` the state of its date picker or time field. Material reads that from a form
 * directive on the input, so this is needed where the input has none.
 */
@Directive({
  selector: 'input[matInput][smkInput], input[matInput][smkTimeInput], input[matInput][smkFor]',
  exportAs: 'smkMatInput',
})
export class SmkMatInput implements DoCheck {
  readonly #matInput = inject(MatInput);
  readonly #element = inject(ElementRef).nativeElement;
  readonly #for = inject(SmkFor, { self: true, optional: true });
  readonly #around = inject(FieldElements, { optional: true });
  readonly #form = new FormSubmission();

  readonly #elements = computed(() => (this.#for ? this.#for.attached()?.elements : this.#around));
  readonly #input = computed(() =>
    this.#elements()
      ?.inputs()
      .find(({ element }) => element === this.#element),
  );

  /** The message for `mat-error`. It appears once the input is touched or the form is submitted. */
  readonly error: Signal<string | null> = computed(
    () =>
      this.#for?.error() ??
      this.#input()?.behaviour.field().status.errorIf(this.#form.isSubmitted()) ??
      null,
  );

  readonly #state = computed(() => {
    const input = this.#input();
    if (!input) return undefined;
    const { status } = input.behaviour.field();
    const own = {
      id: input.id(),
      readonly: input.behaviour.isReadonly(),
      userAriaDescribedBy: this.#elements()?.host.ariaDescribedby(),
    };
    const asControl = {
      disabled: status.disabled(),
      required: status.required(),
      errorState: !!this.error(),
    };
    return { ...(input.isAttached ? {} : own), ...(this.#matInput.ngControl ? {} : asControl) };
  });

  constructor() {
    // `matInput` has no signals, and finds a new text only when it is checked again.
    const view = inject(ChangeDetectorRef);
    afterRenderEffect(() => {
      this.#state();
      this.#input()?.behaviour.text();
      view.markForCheck();
    });
  }

  /** Passes on what has changed. Setting `disabled` to the same value would drop the focus. */
  ngDoCheck(): void {
    const matInput = this.#matInput;
    this.#form.follow();
    for (const [name, value] of Object.entries(this.#state() ?? {})) {
      if (Reflect.get(matInput, name) === value) continue;
      Reflect.set(matInput, name, value);
      matInput.stateChanges.next();
    }
  }
}
