import { Directive } from '@angular/core';
import { onDestroy, PickerPart } from '../popup/picker-directive.js';

/** The box around the field and its buttons, by which the popup is placed. */
@Directive({
  selector: '[smkField]',
  host: {
    'data-slot': 'field',
    // Two fields are named "start" and "end", so the picker's own name goes on their group.
    '[attr.role]': 'isGroup() ? "group" : null',
    '[attr.aria-label]': 'isGroup() ? host.ariaLabel() : null',
    '[attr.aria-labelledby]': 'isGroup() ? labelledBy() : null',
  },
})
export class SmkField extends PickerPart {
  constructor() {
    super();
    this.elements.field = this.element;
    onDestroy(() => (this.elements.field = undefined));
  }

  protected isGroup(): boolean {
    return this.elements.fields().length > 1;
  }
}
