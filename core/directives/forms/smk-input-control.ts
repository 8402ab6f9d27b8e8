import { afterRenderEffect, ChangeDetectorRef, computed, Directive, inject } from '@angular/core';
import { DatepickerController } from '../../state/datepicker-controller.js';
import { IdleAccessor } from './idle-accessor.js';
import { formProviders, linkForm } from './link-form.js';

/**
 * Lets you put the form directive on the `<input smkInput>` instead of on the host. That is where
 * `mat-form-field` looks for it.
 */
@Directive({
  selector:
    'input[smkInput][formControl], input[smkInput][formControlName], input[smkInput][ngModel], input[smkInput][formField]',
  providers: [formProviders()],
})
export class SmkInputControl extends IdleAccessor {
  constructor() {
    super();
    const { machine } = inject(DatepickerController);
    linkForm(machine);

    // `matInput` floats its label by the text that it finds when it is checked, before that is set.
    const view = inject(ChangeDetectorRef);
    const text = computed(() => machine.text());
    afterRenderEffect(() => {
      text();
      view.markForCheck();
    });
  }
}
