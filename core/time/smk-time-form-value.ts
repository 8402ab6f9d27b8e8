import { Directive } from '@angular/core';
import { SmkFormValue } from '../directives/forms/smk-form-value.js';
import { injectPartName } from './inject-part-name.js';

/**
 * Stands for the time field in a plain `<form>`: it submits `14:30` or `14:30:15` under the field's
 * `name`, resets, and blocks the submit while the time is missing or invalid.
 */
@Directive({
  selector: 'input[smkTimeFormValue]',
  host: { '[attr.data-slot]': 'slot("form-value")' },
})
export class SmkTimeFormValue extends SmkFormValue {
  protected readonly slot = injectPartName();
}
