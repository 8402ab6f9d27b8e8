import { Directive } from '@angular/core';
import { onDestroy, PickerPart } from '../popup/picker-directive.js';

/** Shows the error, as the field's description. It is announced only if it was there while empty. */
@Directive({
  selector: '[smkError]',
  host: {
    'data-slot': 'error',
    'aria-live': 'polite',
    '[attr.id]': 'elements.id + "-error"',
    '[textContent]': 'controller.error() ?? ""',
  },
})
export class SmkError extends PickerPart {
  constructor() {
    super();
    this.elements.hasError.set(true);
    onDestroy(() => this.elements.hasError.set(false));
  }
}
