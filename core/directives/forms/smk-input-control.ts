import { afterRenderEffect, ChangeDetectorRef, computed, Directive, inject } from '@angular/core';
import { type ControlValueAccessor, NgControl } from '@angular/forms';
import { DatepickerController } from '../../state/datepicker-controller.js';
import { formProviders, linkForm } from './link-form.js';

/**
 * Lets the form directive stand on the `<input smkInput>` itself, not on the host. That is where
 * `mat-form-field` looks for it.
 */
@Directive({
  selector:
    'input[smkInput][formControl], input[smkInput][formControlName], input[smkInput][ngModel], input[smkInput][formField]',
  providers: [formProviders()],
})
export class SmkInputControl implements ControlValueAccessor {
  constructor() {
    const { machine } = inject(DatepickerController);
    linkForm(machine);
    inject(NgControl, { self: true }).valueAccessor ??= this;

    // `matInput` floats its label by the text that it finds when it is checked, before that is set.
    const view = inject(ChangeDetectorRef);
    const text = computed(() => machine.text());
    afterRenderEffect(() => {
      text();
      view.markForCheck();
    });
  }

  // `[formField]` takes an input for a text control unless a directive on it has an accessor's
  // methods. They have nothing to do: the form link reads and writes the field's signals.
  /* eslint-disable @typescript-eslint/no-empty-function */
  /** Does nothing. */
  writeValue(): void {}
  /** Does nothing. */
  registerOnChange(): void {}
  /** Does nothing. */
  registerOnTouched(): void {}
}
