import { inject } from '@angular/core';
import { FieldDirective } from '../directives/field/field-directive.js';
import { injectPartName } from './inject-part-name.js';
import { SmkTimepicker } from './smk-timepicker.js';

/** What a directive starts from that serves only a time field. */
export abstract class TimeDirective<E extends HTMLElement = HTMLElement> extends FieldDirective<E> {
  /** @internal */
  protected readonly controller = inject(SmkTimepicker).smkController;
  /** @internal */
  protected readonly slot = injectPartName();
}
