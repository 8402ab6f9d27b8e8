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
  FormResetEvent,
  type NgControl,
  type NgModel,
  PristineChangeEvent,
  type ValidationErrors,
  type Validator,
  Validators,
} from '@angular/forms';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { FormLink, FormState } from '../../state/field/form-link.js';
import { isObserved, isSameState, revalidate, stateOf } from './control.js';
import type { LinkedField } from './linked-field.js';

const QUIETLY = { emitEvent: false, emitModelToViewChange: false, emitViewToModelChange: false };

/** Links a field to `ngModel` and to reactive forms. It turns their calls into the field's events. */
export class ValueAccessor implements ControlValueAccessor, Validator, FormLink {
  readonly repeatsValues = true;

  /** Undefined under `[formField]`, which may still call `validate()`. */
  #machine!: LinkedField;
  #directive!: NgControl & Partial<Pick<NgModel, 'model' | 'update'>>;
  #onChange?: (value: unknown) => void;
  #onTouched?: () => void;
  #disabled = false;

  /** The control whose events are followed, and its value when it was last looked at. */
  #control?: AbstractControl | null;
  #controlValue?: unknown;
  #subscription?: { unsubscribe(): void };
  /** The value that last went between the form and the field, and the field's problem then. */
  #value?: unknown;
  #problem?: DateProblem | null;
  /** The problem that the control's errors last got. */
  #validated?: DateProblem | null;
  /** Whether the user has edited since the control was last checked and found pristine. */
  #edited = false;
  /** The edits that the app has not bound back to `ngModel` at once, as `[(ngModel)]` does. */
  #unbound = 0;

  readonly #state = signal<FormState>({}, { equal: isSameState });
  /** Counts the form's calls, after each of which the control is looked at again. */
  readonly #calls = signal(0);
  readonly state = this.#state.asReadonly();

  /** Apart from the constructor, since the form directive injects this before the machine exists. */
  attach(machine: LinkedField, directive: NgControl): this {
    this.#machine = machine;
    this.#directive = directive;
    const injector = inject(Injector);
    const view = inject(ChangeDetectorRef);
    effect(() => {
      this.#calls();
      const problem = machine.problem();
      untracked(() => {
        this.#follow();
        const isStale = problem !== this.#problem;
        if (isStale) this.#revalidate();
        // The page may have drawn the control's status before it reached the picker's inputs.
        if (isStale || problem) afterNextRender(() => view.markForCheck(), { injector });
      });
    });
    inject(DestroyRef).onDestroy(() => this.#subscription?.unsubscribe());
    return this;
  }

  /** The form's control, once the form has set it up. */
  get control(): AbstractControl | null {
    return this.#directive.control;
  }

  writeValue(value: unknown): void {
    const control = this.#directive.control;
    const mayEcho = this.#unbound && (this.#directive.update?.observed || isObserved(control));
    // A reset without events shows only by this: it marks the control pristine and untouched first.
    const isReset = this.#edited && control?.pristine && control.untouched;
    this.#send(value, () =>
      isReset
        ? this.#machine.reset(value)
        : this.#machine.write(value, mayEcho ? undefined : 'noListener'),
    );
  }

  /** Angular calls this for each control that it sets up or lets go, so all unfinished work ends here. */
  registerOnChange(onChange: (value: unknown) => void): void {
    this.#onChange = onChange;
    const control = this.#control;
    if (!control) return;
    // Angular takes the validator off the old control, but leaves the text's error on it.
    if (this.#problem?.text) queueMicrotask(() => revalidate(control));
    this.#send(this.#value, () => this.#machine.reset(this.#value));
  }

  registerOnTouched(onTouched: () => void): void {
    this.#onTouched = onTouched;
  }

  setDisabledState(disabled: boolean): void {
    this.#disabled = disabled;
    untracked(() => this.#state.set(stateOf(this.#directive.control, disabled)));
  }

  /** It only reads. The field's text counts only for the value that the form has from the field. */
  validate(control: AbstractControl): ValidationErrors | null {
    const machine = this.#machine;
    if (!machine) return null;
    return untracked(() => {
      const { value } = control;
      const isOwn = control === this.#directive.control && Object.is(value, this.#value);
      const problem = isOwn ? machine.problem() : machine.problemOf(value);
      if (isOwn) this.#validated = problem;
      if (problem) return { [problem.error]: problem };
      const required = machine.status.required() || control.hasValidator?.(Validators.required);
      // Angular's validator does not know that a range without ends is empty.
      return required && value && machine.isEmpty(value) ? { required: true } : null;
    });
  }

  edited(value: unknown, emit: boolean): void {
    const { control } = this.#directive;
    this.#value = value;
    this.#problem = this.#machine.problem();
    this.#edited = true;
    if (emit) this.#unbound++;
    // Under `updateOn`, the control keeps the edit for later, and validates it then.
    if (emit || control?.updateOn !== 'change') return this.#onChange?.(value);
    control.markAsDirty();
    this.#revalidate();
  }

  preview(value: unknown): void {
    const { control } = this.#directive;
    if (control?.updateOn !== 'change' || Object.is(value, control.value)) return;
    this.#value = value;
    control.setValue(value, QUIETLY);
  }

  recheck(): void {
    if (this.#machine.problem() === (this.#validated ?? null)) return;
    this.#directive.control?.updateValueAndValidity(QUIETLY);
  }

  touched(): void {
    this.#onTouched?.();
  }

  refresh(): void {
    const { control, model } = this.#directive;
    this.#edited &&= !control?.pristine || control.updateOn !== 'change';
    if (this.#unbound === 1 && model === this.#value) this.#unbound = 0;
    this.#follow();
  }

  /** Gives the field an event of the form's. Angular validates right after it. */
  #send(value: unknown, event: () => void): void {
    untracked(() => {
      this.#value = value;
      event();
      this.#problem = this.#machine.problem();
      this.#calls.update((count) => count + 1);
    });
  }

  /** Catches up with the control, whose state is not made of signals. */
  #follow(): void {
    const { control } = this.#directive;
    const value: unknown = control?.value;
    const isNew = !Object.is(value, this.#controlValue) && !Object.is(value, this.#value);
    this.#controlValue = value;
    if (control !== this.#control) {
      this.#control = control;
      this.#subscription?.unsubscribe();
      this.#subscription = control?.events.subscribe((event) =>
        untracked(() => {
          // A reset that emits this also emits its own event, so no write needs to be taken for one.
          if (event instanceof PristineChangeEvent) this.#edited = !event.pristine;
          if (event instanceof FormResetEvent) {
            this.#machine.reset(this.#value);
            if (this.#machine.problem() !== this.#problem) this.#revalidate();
          }
          this.#follow();
        }),
      );
    } else if (isNew) {
      // Angular does not write one field's edit to another field of the same control.
      this.#machine.write((this.#value = value), 'noListener');
    }
    this.#state.set(stateOf(control, this.#disabled));
  }

  #revalidate(): void {
    this.#problem = this.#machine.problem();
    if (this.#directive.control) revalidate(this.#directive.control);
  }
}
