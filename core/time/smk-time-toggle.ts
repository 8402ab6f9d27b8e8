import { Directive, input, signal } from '@angular/core';
import { onDestroy } from '../directives/field/field-directive.js';
import { TimeDirective } from './time-directive.js';

/**
 * The button that opens and closes the list. Tab skips it, because the arrow keys open the list
 * too.
 */
@Directive({
  selector: 'button[smkTimeToggle]',
  host: {
    '[attr.data-slot]': 'slot("trigger")',
    type: 'button',
    tabindex: '-1',
    'aria-haspopup': 'listbox',
    '[attr.aria-label]': 'ariaLabel() ?? elements.toggleLabel()',
    '[attr.aria-describedby]': 'elements.labelledBy()',
    '[attr.aria-expanded]': 'controller.isOpen()',
    '[attr.aria-controls]': 'controller.isOpen() ? elements.id + "-popup" : null',
    '[attr.disabled]': 'flag(!status.editable())',
    '(pointerdown)': 'byTouch.set($event.pointerType === "touch")',
    // The focus stays in the input.
    '(mousedown)': '$event.preventDefault()',
    '(click)': 'elements.toggleClicked($event); toggle()',
  },
})
export class SmkTimeToggle extends TimeDirective {
  /** Replaces the button's name. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });

  protected readonly byTouch = signal(false);

  constructor() {
    super();
    this.elements.trigger = this.element;
    onDestroy(() => (this.elements.trigger = undefined));
  }

  protected toggle(): void {
    if (this.controller.isOpen()) return this.controller.close();
    // On a touch screen, focusing the input would bring up a keyboard over the list.
    if (!this.byTouch()) this.elements.host.focus();
    this.controller.open();
  }
}
