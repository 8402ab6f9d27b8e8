import { Directive } from '@angular/core';
import { SmkLabel } from '../directives/field/smk-label.js';
import { injectTimeSlot } from './inject-time-slot.js';

/** The label of the time field and of its list. */
@Directive({ selector: '[smkTimeLabel]', host: { '[attr.data-slot]': 'slot("label")' } })
export class SmkTimeLabel extends SmkLabel {
  protected readonly slot = injectTimeSlot();
}
