import { Directive } from '@angular/core';
import { TimePart } from './time-directive.js';

/** The label of the time field and of its list. */
@Directive({
  selector: '[smkTimeLabel]',
  host: { '[attr.id]': 'idOf("label")', '[attr.for]': 'inputId()' },
})
export class SmkTimeLabel extends TimePart {
  constructor() {
    super('label');
  }
}
