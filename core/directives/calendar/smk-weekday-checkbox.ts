import { computed, Directive, inject, input } from '@angular/core';
import type { CalendarWeekday } from '../../state/calendar/calendar-grid.js';
import { PickerDirective } from '../popup/picker-directive.js';
import { SmkGrid } from './smk-grid.js';

/**
 * In `multiple` mode, a checkbox inside a grid that selects or clears one weekday of its month.
 *
 * @attribute data-state Its value is `checked`, `unchecked` or `mixed`.
 */
@Directive({
  selector: 'input[smkWeekdayCheckbox]',
  host: {
    'data-slot': 'weekday-checkbox',
    type: 'checkbox',
    tabindex: '0',
    '[attr.data-state]': 'column().state',
    '[attr.aria-label]': 'label()',
    '[checked]': 'column().state === "checked"',
    '[indeterminate]': 'column().state === "mixed"',
    '[disabled]': '!controller.editable() || !column().cells.length',
    '(change)': 'toggle()',
  },
})
export class SmkWeekdayCheckbox extends PickerDirective<HTMLInputElement> {
  /** The weekday whose column the checkbox selects, from the grid's `weekdays`. */
  readonly smkWeekdayCheckbox = input.required<CalendarWeekday>();

  readonly #grid = inject(SmkGrid).smkGrid;
  /** @internal */
  protected readonly column = computed(() =>
    this.controller.calendar.column(this.#grid(), this.smkWeekdayCheckbox().index),
  );

  protected label(): string {
    return this.controller.message('selectWeekday', { weekday: this.smkWeekdayCheckbox().name });
  }

  protected toggle(): void {
    // The browser has flipped the box, but the rules decide, and the bindings will show what they did.
    this.element.checked = this.column().state === 'checked';
    this.element.indeterminate = this.column().state === 'mixed';
    this.column().toggle();
  }
}
