import { Directive, input } from '@angular/core';
import { printDay } from '../../engine/calendar/intl.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import { PickerDirective } from '../popup/picker-directive.js';

/**
 * Shows one end of the range that is being picked, for a popup that covers the field. It is empty
 * while that end is missing, and has `data-active` while the next pick will set it.
 */
@Directive({
  selector: '[smkRangeEnd]',
  host: {
    'data-slot': 'range-end',
    '[attr.data-part]': 'smkRangeEnd()',
    '[attr.data-active]': 'flag((smkRangeEnd() === "end") === !!controller.anchor())',
    '[textContent]': 'text()',
  },
})
export class SmkRangeEnd extends PickerDirective {
  /** Which end is shown. */
  readonly smkRangeEnd = input.required<FieldPart>();

  /** @internal */
  protected text(): string {
    const { controller } = this;
    const part = this.smkRangeEnd();
    const day = part === 'end' && controller.anchor() ? null : controller.calendar.range()?.[part];
    const ofMonths = controller.rules().mode.unit === 'month';
    const format = {
      year: 'numeric',
      month: 'short',
      day: ofMonths ? undefined : 'numeric',
    } as const;
    return day ? printDay(day, controller.locale().tag, format) : '';
  }
}
