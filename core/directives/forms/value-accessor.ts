import { effect, inject, DestroyRef, signal, untracked } from '@angular/core';
import {
  type AbstractControl,
  type ControlValueAccessor,
  type ValidationErrors,
  type Validator,
  Validators,
} from '@angular/forms';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { ControlState } from '../../state/control-state.js';
import type { FormConnection, FormState } from '../../state/form-connection.js';

/** Joins a picker to `ngModel` and to reactive forms. */
export class ValueAccessor implements ControlValueAccessor, Validator, FormConnection {
  private picker!: ControlState;
  private control?: AbstractControl;
  private subscription?: { unsubscribe(): void };
  /** Counts the control's changes, which are not signals. */
  private readonly changes = signal(0);
  private readonly disabled = signal(false);
  /** The problem that the form last heard of. */
  private validated?: DateProblem | null;
  /** Set while the form holds an edit back, as `updateOn` makes it. It validates on taking it. */
  private held = false;
  /** Set while the form is told of an edit. A write in that time is the app's echo of it. */
  private telling = false;

  private onChange?: (value: unknown) => void;
  private onTouched?: () => void;
  private onValidatorChange?: () => void;

  /** Says which picker this stands for. The form directive is built first, and needs this earlier. */
  attach(picker: ControlState): void {
    this.picker = picker;
  }

  /** Takes the picker's state from the control, and has it validated when the rules change. */
  follow(): void {
    this.picker.settings.form.set(this);
    effect(() => {
      this.picker.problem();
      untracked(() => this.control && !this.held && this.isStale() && this.onValidatorChange?.());
    });
    inject(DestroyRef).onDestroy(() => this.subscription?.unsubscribe());
  }

  writeValue(written: unknown): void {
    const { value } = this.picker;
    untracked(() => {
      value.raw.set(written);
      // A reset to null must clear unreadable text, although the value was null already.
      const isEcho = this.telling || (value.draft()?.editing && value.points().length);
      if (!isEcho) value.draft.set(null);
      this.held = false;
    });
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    this.onChange = onChange;
  }

  registerOnTouched(onTouched: () => void): void {
    this.onTouched = onTouched;
  }

  registerOnValidatorChange(onValidatorChange: () => void): void {
    this.onValidatorChange = onValidatorChange;
  }

  setDisabledState(disabled: boolean): void {
    untracked(() => this.disabled.set(disabled));
  }

  validate(control: AbstractControl): ValidationErrors | null {
    // Signal Forms have a connection of their own, and track what their validators read.
    const isReactive = untracked(this.picker.settings.form) === this;
    if (isReactive) untracked(() => this.watch(control));
    const problem = isReactive ? untracked(this.picker.problem) : this.picker.problem();
    this.validated = problem;
    return problem && { [problem.error]: { message: problem.message } };
  }

  state(): FormState {
    this.changes();
    const { control } = this;
    return {
      disabled: this.disabled(),
      required: control?.hasValidator(Validators.required),
      touched: control?.touched,
      invalid: control?.invalid,
      message: Object.values(control?.errors ?? {}).find((error) => error?.message)?.message,
    };
  }

  edited(value: unknown, changed: boolean): void {
    if (!changed && !this.isStale() && this.control?.dirty) return;
    this.held = this.telling = true;
    try {
      this.onChange?.(value);
    } finally {
      this.telling = false;
    }
  }

  touched(): void {
    this.onTouched?.();
  }

  private isStale(): boolean {
    return this.picker.problem()?.message !== this.validated?.message;
  }

  /** A validator is the first to see each control that the directive is given. */
  private watch(control: AbstractControl): void {
    const count = () => untracked(() => this.changes.update((changes) => changes + 1));
    if (control !== this.control) {
      this.control = control;
      this.subscription?.unsubscribe();
      this.subscription = control.events.subscribe(count);
    }
    this.held = false;
    count();
  }
}
