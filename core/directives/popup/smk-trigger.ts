import { Directive, input } from '@angular/core';
import { onDestroy } from '../field/field-directive.js';
import { PickerDirective } from './picker-directive.js';

/** The button that opens and closes the popup. */
@Directive({
  selector: 'button[smkTrigger]',
  host: {
    'data-slot': 'trigger',
    type: 'button',
    tabindex: '0',
    'aria-haspopup': 'dialog',
    '[attr.aria-label]': 'ariaLabel() ?? elements.toggleLabel()',
    // Several pickers on a page have triggers of the same name, which the label tells apart.
    '[attr.aria-describedby]': 'elements.labelledBy()',
    '[attr.aria-expanded]': 'controller.isOpen()',
    '[attr.aria-controls]': 'controller.isOpen() ? elements.id + "-popup" : null',
    '[attr.disabled]': 'flag(!controller.canOpen())',
    '(click)': 'press($event)',
  },
})
export class SmkTrigger extends PickerDirective {
  /** Replaces the button's name. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });

  constructor() {
    super();
    this.elements.trigger = this.element;
    onDestroy(() => (this.elements.trigger = undefined));
  }

  /** @internal */
  protected press(event: Event): void {
    const { controller, elements } = this;
    elements.toggleClicked(event);
    if (controller.isOpen()) controller.close();
    else elements.openFrom(this.element);
  }
}
