import { Directive } from '@angular/core';
import { PickerDirective } from '../popup/picker-directive.js';

/**
 * The calendar's one live region. It says which period is shown, that a range has begun, and why a
 * pick was refused. It has `data-refusal` when sighted users need the text as well.
 */
@Directive({
  selector: '[smkStatus]',
  host: {
    'data-slot': 'status',
    role: 'status',
    '[attr.data-refusal]': 'flag(controller.calendar.notice().refusal)',
    '[textContent]': 'controller.calendar.notice().text',
  },
})
export class SmkStatus extends PickerDirective {}
