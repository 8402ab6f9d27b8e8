import { Directive } from '@angular/core';
import { SmkError } from '../directives/field/smk-error.js';
import { injectPartName } from './inject-part-name.js';

/** Shows the time field's error, as its description. Keep it in the page while it is empty. */
@Directive({ selector: '[smkTimeError]', host: { '[attr.data-slot]': 'slot("error")' } })
export class SmkTimeError extends SmkError {
  protected readonly slot = injectPartName();
}
