import {
  afterNextRender,
  ChangeDetectorRef,
  DestroyRef,
  effect,
  inject,
  Injector,
  signal,
  untracked,
} from '@angular/core';
import {
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
  Validators,
} from '@angular/forms';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { ControlState } from '../../state/field/shown-error.js';
import type { FormConnection, FormState } from '../../state/field/form-link.js';

/** Joins a picker to `ngModel` and to reactive forms. */
export class ValueAccessor implements ControlValueAccessor, Validator, FormConnection {
  /** Unset under `[formField]`, which finds this among the validators all the same. */
  #picker!: ControlState;
  #control?: AbstractControl;
  /** The control's value when it was last validated. */
  #seen?: unknown;
  #subscription?: { unsubscribe(): void };
  /** Counts the control's changes, which are not signals. */
  readonly #changes = signal(0);
  readonly #disabled = signal(false);
  /** The problem that the form last heard of. */
  #validated?: DateProblem | null;
  /** Set while the form holds an edit back, as `updateOn` makes it. It validates on taking it. */
  #held = false;
  /** Set while the form is told of an edit. A write in that time is the app's echo of it. */
  #telling = false;

  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #onValidatorChange?: () => void;

  /** Says which picker this stands for. The form directive is built first, and needs this earlier. */
  attach(picker: ControlState): this {
    this.#picker = picker;
    const injector = inject(Injector);
    const view = inject(ChangeDetectorRef);
    effect(() => {
      const problem = picker.problem();
      untracked(() => {
        const stale = this.#control && !this.#held && this.#isStale();
        if (stale) this.#onValidatorChange?.();
        // The page may have drawn the control's status before it reached the picker's inputs.
        if (stale || problem) afterNextRender(() => view.markForCheck(), { injector });
      });
    });
    inject(DestroyRef).onDestroy(() => this.#subscription?.unsubscribe());
    return this;
  }

  writeValue(written: unknown): void {
    const { value } = this.#picker;
    untracked(() => {
      value.raw.set(written);
      // A reset to null must clear unreadable text, although the value was null already.
      const isEcho = this.#telling || (value.draft()?.editing && value.points().length);
      if (!isEcho) value.draft.set(null);
      this.#held = false;
    });
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  registerOnValidatorChange(onValidatorChange: () => void): void {
    this.#onValidatorChange = onValidatorChange;
  }

  setDisabledState(disabled: boolean): void {
    untracked(() => this.#disabled.set(disabled));
  }

  validate(control: AbstractControl): ValidationErrors | null {
    if (!this.#picker) return null;
    const problem = (this.#validated = untracked(() => {
      this.#watch(control);
      return this.#picker.problem();
    }));
    return problem && { [problem.error]: { message: problem.message } };
  }

  state(): FormState {
    this.#changes();
    const control = this.#control;
    return {
      disabled: this.#disabled(),
      // The `required` attribute's validator shows only by its error.
      required: control?.hasValidator(Validators.required) || control?.hasError('required'),
      touched: control?.touched,
      invalid: control?.invalid,
      message: Object.values(control?.errors ?? {}).find((error) => error?.message)?.message,
    };
  }

  edited(value: unknown, changed: boolean): void {
    if (!changed && !this.#isStale() && this.#control?.dirty) return;
    this.#held = this.#telling = true;
    try {
      this.#onChange?.(value);
    } finally {
      this.#telling = false;
    }
  }

  touched(): void {
    this.#onTouched?.();
  }

  #isStale(): boolean {
    return this.#picker.problem()?.message !== this.#validated?.message;
  }

  /** A validator is the first to see each control that the directive is given. */
  #watch(control: AbstractControl): void {
    const count = () => untracked(() => this.#changes.update((changes) => changes + 1));
    if (control !== this.#control) {
      this.#control = control;
      this.#subscription?.unsubscribe();
      this.#subscription = control.events.subscribe(count);
    }
    // Angular does not write one field's edit to another field of the same control.
    if (control.value !== this.#seen) this.#picker.value.raw.set((this.#seen = control.value));
    this.#held = false;
    count();
  }
}
