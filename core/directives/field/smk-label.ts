import { Directive } from '@angular/core';
import { FieldDirective, onDestroy } from './field-directive.js';

/** The picker's label. It names the field, a group of two fields, and an inline calendar. */
@Directive({
  selector: '[smkLabel]',
  host: {
    'data-slot': 'label',
    '[attr.id]': 'elements.id + "-label"',
    '[attr.for]': 'elements.inputs()[0]?.id()',
  },
})
export class SmkLabel extends FieldDirective {
  constructor() {
    super();
    this.elements.hasLabel.set(true);
    onDestroy(() => this.elements.hasLabel.set(false));
  }
}
