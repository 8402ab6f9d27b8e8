import { Directive, input } from '@angular/core';
import { printDay } from '../../engine/calendar/intl.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import { PickerDirective } from '../popup/picker-directive.js';

/**
 * Shows one end of the range that is being picked, for a popup that covers the field. It is empty
 * while that end is missing, and has `data-active` while the next pick will set it.
 *
 * @attribute data-part Its value is `start` or `end`.
 * @attribute data-active The next pick sets this end.
 */
@Directive({
  selector: '[smkRangeEnd]',
  host: {
    'data-slot': 'range-end',
    '[attr.data-part]': 'smkRangeEnd()',
    '[attr.data-active]': 'flag(isNext())',
    '[textContent]': 'text()',
  },
})
export class SmkRangeEnd extends PickerDirective {
  /** Which end is shown. */
  readonly smkRangeEnd = input.required<FieldPart>();

  /** @internal */
  protected isNext(): boolean {
    const { anchor, openEnd } = this.controller.selection.selected();
    return (this.smkRangeEnd() === 'end') === (!!anchor || openEnd === 'start');
  }

  /** @internal */
  protected text(): string {
    const { controller } = this;
    const part = this.smkRangeEnd();
    if (controller.selection.openEnd() === part) {
      return controller.message(part === 'end' ? 'noEnd' : 'noStart');
    }
    const day = part === 'end' && controller.anchor() ? null : controller.calendar.range()?.[part];
    const unit = controller.unit();
    if (day && (unit === 'quarter' || unit === 'year')) {
      return controller.calendar.navigation.nameOf(day, unit);
    }
    const format = {
      year: 'numeric',
      month: 'short',
      day: unit === 'month' ? undefined : 'numeric',
    } as const;
    return day ? printDay(day, controller.locale().tag, format) : '';
  }
}
