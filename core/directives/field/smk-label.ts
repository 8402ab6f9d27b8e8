import { Directive } from '@angular/core';
import { onDestroy, PickerPart } from '../popup/picker-directive.js';

/** The picker's label. It names the field, a group of two fields, and an inline calendar. */
@Directive({
  selector: '[smkLabel]',
  host: {
    'data-slot': 'label',
    '[attr.id]': 'elements.id + "-label"',
    '[attr.for]': 'elements.fields()[0]?.id()',
  },
})
export class SmkLabel extends PickerPart {
  constructor() {
    super();
    this.elements.hasLabel.set(true);
    onDestroy(() => this.elements.hasLabel.set(false));
  }
}
