import { Directive } from '@angular/core';
import { PickerDirective } from '../popup/picker-directive.js';

const PAGE_NAMES = { day: 'Month', month: 'Year', quarter: 'Year', year: 'Years' } as const;

/** Turns the page: `smkPrev` back, and `smkNext` forward. */
@Directive({
  selector: 'button[smkPrev], button[smkNext]',
  host: {
    type: 'button',
    tabindex: '0',
    '[attr.data-slot]': 'direction < 0 ? "prev" : "next"',
    '[attr.aria-label]': 'label()',
    '[attr.disabled]': 'flag(controller.disabled())',
    // At a limit it stays focusable, since the user has just pressed it.
    '[attr.aria-disabled]': '!controller.calendar.canPage(direction) || null',
    '(click)': 'controller.calendar.page(direction)',
  },
})
export class SmkPageButton extends PickerDirective {
  protected readonly direction = this.element.hasAttribute('smkPrev') ? -1 : 1;

  protected label(): string {
    const page = PAGE_NAMES[this.controller.calendar.period().view];
    return this.controller.message(`${this.direction < 0 ? 'previous' : 'next'}${page}`);
  }
}
