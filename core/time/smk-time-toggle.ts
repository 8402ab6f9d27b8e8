import { Directive, input, signal } from '@angular/core';
import { TimePart } from './time-directive.js';

/** The button that opens and closes the list. It is no tab stop, as the arrow keys do the same. */
@Directive({
  selector: 'button[smkTimeToggle]',
  host: {
    type: 'button',
    tabindex: '-1',
    'aria-haspopup': 'listbox',
    '[attr.aria-label]': 'ariaLabel() ?? controller.rules().say("chooseTime")',
    '[attr.aria-describedby]': 'labelledBy()',
    '[attr.aria-expanded]': 'host.isOpen()',
    '[attr.aria-controls]': 'host.isOpen() ? elements.id + "-popup" : null',
    '[attr.disabled]': 'flag(!controller.control.editable())',
    '(pointerdown)': 'byTouch.set($event.pointerType === "touch")',
    // The focus stays in the input.
    '(mousedown)': '$event.preventDefault()',
    '(click)': 'toggle()',
  },
})
export class SmkTimeToggle extends TimePart {
  /** Replaces the button's name. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });

  protected readonly byTouch = signal(false);

  constructor() {
    super('trigger');
  }

  protected toggle(): void {
    if (this.host.isOpen()) this.host.close();
    // Focusing the input would bring up an on-screen keyboard over the list.
    else if (this.byTouch()) this.controller.open();
    else this.host.open();
  }
}
