import { Directive } from '@angular/core';
import { FieldDirective, onDestroy } from './field-directive.js';

/**
 * The box around the input and its buttons. The popup is placed next to it. Without this directive,
 * the popup is placed next to the input.
 */
@Directive({
  selector: '[smkField]',
  host: {
    'data-slot': 'field',
    // Two fields are named "start" and "end", so the picker's own name goes on their group.
    '[attr.role]': 'isGroup() ? "group" : null',
    '[attr.aria-label]': 'isGroup() ? elements.host.ariaLabel() : null',
    '[attr.aria-labelledby]': 'isGroup() ? elements.labelledBy() : null',
  },
})
export class SmkField extends FieldDirective {
  constructor() {
    super();
    this.elements.box = this.element;
    onDestroy(() => (this.elements.box = undefined));
  }

  /** @internal */
  protected isGroup(): boolean {
    return this.elements.inputs().length > 1;
  }
}
