import { Directive } from '@angular/core';
import { SmkLabel } from '../directives/field/smk-label.js';
import { injectPartName } from './inject-part-name.js';

/** The label of the time field and of its list. */
@Directive({ selector: '[smkTimeLabel]', host: { '[attr.data-slot]': 'slot("label")' } })
export class SmkTimeLabel extends SmkLabel {
  protected readonly slot = injectPartName();
}
