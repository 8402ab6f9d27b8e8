import { Directive, inject } from '@angular/core';
import { type ControlValueAccessor, NgControl } from '@angular/forms';
import { DatepickerController } from '../../state/datepicker-controller.js';
import { connectForm, formProviders } from './connect-form.js';
import { ValueAccessor } from './value-accessor.js';

/**
 * Lets the form directive stand on the `<input smkInput>` itself, not on the host. That is where
 * `mat-form-field` and Bootstrap look for it.
 */
@Directive({
  selector:
    'input[smkInput][formControl], input[smkInput][formControlName], input[smkInput][ngModel], input[smkInput][formField]',
  providers: [formProviders()],
})
export class SmkInputControl implements ControlValueAccessor {
  private readonly picker = inject(DatepickerController).control;
  private readonly accessor = inject(ValueAccessor);

  constructor() {
    connectForm(this.picker);
    // An input has no `valueChange`, so here `[formField]` needs an accessor too. The template
    // checker only believes that of a directive which has an accessor's methods.
    inject(NgControl, { self: true }).valueAccessor = this;
  }

  writeValue(value: unknown): void {
    // Signal Forms write every edit back, and tell of a reset in another way.
    if (this.isReactive) this.accessor.writeValue(value);
    else this.picker.value.raw.set(value);
  }

  registerOnChange(onChange: (value: unknown) => void): void {
    const { form } = this.picker.settings;
    const connection = form()!;
    if (this.isReactive) return this.accessor.registerOnChange(onChange);
    form.set({
      ...connection,
      edited(value, changed) {
        if (changed) onChange(value);
        connection.edited(value, changed);
      },
    });
  }

  registerOnTouched(onTouched: () => void): void {
    this.accessor.registerOnTouched(onTouched);
  }

  setDisabledState(disabled: boolean): void {
    this.accessor.setDisabledState(disabled);
  }

  private get isReactive(): boolean {
    return this.picker.settings.form() === this.accessor;
  }
}
