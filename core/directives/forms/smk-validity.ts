import { Directive, effect } from '@angular/core';
import { FieldDirective } from '../field/field-directive.js';

/**
 * Makes a picker's or a time field's input `:invalid` while the value is missing or invalid, for
 * styles that go by the browser's validation, such as Bootstrap's `was-validated`.
 */
@Directive({ selector: 'input[smkValidity]', host: { '(invalid)': 'elements.machine.touch()' } })
export class SmkValidity extends FieldDirective<HTMLInputElement> {
  constructor() {
    super();
    // A server's DOM has no validation.
    effect(() => this.element.setCustomValidity?.(this.status.validationMessage()));
  }
}
