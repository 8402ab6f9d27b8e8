import { type AbstractControl, Validators } from '@angular/forms';
import type { FormState } from '../../state/field/form-link.js';

/** What a field needs to know about a control of `ngModel` or of reactive forms. */
export const stateOf = (control: AbstractControl | null, disabled: boolean): FormState => ({
  disabled,
  // The `required` attribute's validator shows only by its error.
  required: control?.hasValidator(Validators.required) || control?.hasError('required'),
  touched: control?.touched,
  invalid: control?.invalid,
  message: Object.values(control?.errors ?? {}).find((error) => error?.message)?.message,
});

/** Whether nothing has changed between two answers of `stateOf()`. */
export const isSameState = (before: FormState, now: FormState): boolean =>
  (Object.keys(now) as (keyof FormState)[]).every((key) => before[key] === now[key]);

/** Whether anything listens to the values of a control or of its groups, as a store must. */
export const isObserved = (control: AbstractControl | null): boolean =>
  !!control &&
  ((control.valueChanges as { observed?: boolean }).observed || isObserved(control.parent));

/** Validates again and emits the status, but not the value, which has not changed. */
export function revalidate(control: AbstractControl): void {
  control.updateValueAndValidity({ emitEvent: false });
  // An asynchronous validator that is started without events would also end without one.
  if (control.pending || control.root.pending) control.updateValueAndValidity();
  else control.setErrors(control.errors);
}
