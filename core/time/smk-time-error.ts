import { Directive } from '@angular/core';
import { TimePart } from './time-directive.js';

/** Shows the time field's error, as its description. Keep it in the page while it is empty. */
@Directive({
  selector: '[smkTimeError]',
  host: {
    'aria-live': 'polite',
    '[attr.id]': 'idOf("error")',
    '[textContent]': 'host.error() ?? ""',
  },
})
export class SmkTimeError extends TimePart {
  constructor() {
    super('error');
  }
}
