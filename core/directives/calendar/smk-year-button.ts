import { Directive } from '@angular/core';
import { PickerDirective } from '../popup/picker-directive.js';

/** Steps a year: `smkPrevYear` back, and `smkNextYear` forward. */
@Directive({
  selector: 'button[smkPrevYear], button[smkNextYear]',
  host: {
    type: 'button',
    tabindex: '0',
    '[attr.data-slot]': 'direction < 0 ? "prev-year" : "next-year"',
    '[attr.aria-label]': 'controller.message(direction < 0 ? "previousYear" : "nextYear")',
    '[attr.disabled]': 'flag(controller.disabled())',
    '[attr.aria-disabled]': '!controller.calendar.canPage(direction) || null',
    '(click)': 'controller.calendar.stepYear(direction)',
  },
})
export class SmkYearButton extends PickerDirective {
  /** @internal */
  protected readonly direction = this.element.hasAttribute('smkPrevYear') ? -1 : 1;
}
