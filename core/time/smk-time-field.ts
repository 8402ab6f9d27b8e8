import { Directive } from '@angular/core';
import { TimePart } from './time-directive.js';

/** The box around the input and its toggle, by which the list is placed. */
@Directive({ selector: '[smkTimeField]' })
export class SmkTimeField extends TimePart {
  constructor() {
    super('field');
  }
}
