import { Directive } from '@angular/core';
import { FieldDirective, onDestroy } from './field-directive.js';

/** Shows the error, as the field's description. Keep it in the page while empty, or it is not announced. */
@Directive({
  selector: '[smkError]',
  host: {
    'data-slot': 'error',
    'aria-live': 'polite',
    '[attr.id]': 'elements.id + "-error"',
    '[textContent]': 'status.error() ?? ""',
  },
})
export class SmkError extends FieldDirective {
  constructor() {
    super();
    this.elements.hasError.set(true);
    onDestroy(() => this.elements.hasError.set(false));
  }
}
