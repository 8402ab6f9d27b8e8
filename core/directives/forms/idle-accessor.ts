/* eslint-disable @typescript-eslint/no-empty-function */
import { Directive, inject } from '@angular/core';
import { type ControlValueAccessor, NgControl } from '@angular/forms';

/**
 * `[formField]` takes an element for a text control, or refuses it, unless a directive on it has an
 * accessor's methods. They have nothing to do: the form link reads and writes the field's signals.
 */
@Directive()
export abstract class IdleAccessor implements ControlValueAccessor {
  constructor() {
    // A link to `ngModel` or a reactive form puts its own accessor in this place.
    const control = inject(NgControl, { self: true, optional: true });
    if (control) control.valueAccessor ??= this;
  }

  /** Does nothing. */
  writeValue(): void {}
  /** Does nothing. */
  registerOnChange(): void {}
  /** Does nothing. */
  registerOnTouched(): void {}
}
