import { Directive } from '@angular/core';
import { SmkField } from '../directives/field/smk-field.js';
import { injectPartName } from './inject-part-name.js';

/** The box around the input and its toggle. The list is placed next to it. */
@Directive({ selector: '[smkTimeField]', host: { '[attr.data-slot]': 'slot("field")' } })
export class SmkTimeField extends SmkField {
  protected readonly slot = injectPartName();
}
