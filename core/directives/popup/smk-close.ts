import { Directive } from '@angular/core';
import { prevent } from '../../dom/swallow.js';
import { PickerDirective } from './picker-directive.js';

/** A button that closes the popup, as Escape does. */
@Directive({
  selector: 'button[smkClose]',
  host: { type: 'button', tabindex: '0', 'data-slot': 'close', '(click)': 'press($event)' },
})
export class SmkClose extends PickerDirective {
  /** @internal A label around the picker would take the click of a button that has gone for its own. */
  protected press(event: Event): void {
    prevent(event);
    this.controller.close();
  }
}
