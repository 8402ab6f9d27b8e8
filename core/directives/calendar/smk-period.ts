import { Directive } from '@angular/core';
import { PickerDirective } from '../popup/picker-directive.js';

/** The button that names the visible period, and leads to the month and year views. */
@Directive({
  selector: 'button[smkPeriod]',
  host: {
    'data-slot': 'period',
    type: 'button',
    tabindex: '0',
    translate: 'no',
    '[attr.aria-label]': 'label()',
    '[attr.disabled]':
      'flag(controller.disabled() || calendar.nextView() === calendar.period().view)',
    '(click)': 'calendar.switchView()',
  },
})
export class SmkPeriod extends PickerDirective {
  protected readonly calendar = this.controller.calendar;

  protected label(): string {
    const next = this.calendar.nextView();
    const key = next === 'year' ? 'chooseYear' : next === 'month' ? 'chooseMonth' : 'chooseBack';
    return this.controller.message(key, { period: this.calendar.label() });
  }
}
