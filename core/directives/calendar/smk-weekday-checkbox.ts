import { computed, Directive, inject, input } from '@angular/core';
import type { CalendarWeekday } from '../../state/calendar/calendar-grid.js';
import { columnOf, toggleColumn } from '../../state/calendar/weekday-column.js';
import { PickerPart } from '../popup/picker-directive.js';
import { SmkGrid } from './smk-grid.js';

/** In `multiple` mode, a checkbox inside a grid that selects or clears one weekday of its month. */
@Directive({
  selector: 'input[smkWeekdayCheckbox]',
  host: {
    'data-slot': 'weekday-checkbox',
    type: 'checkbox',
    '[attr.data-state]': 'column().state',
    '[attr.aria-label]':
      'controller.message("selectWeekday", { weekday: smkWeekdayCheckbox().name })',
    '[checked]': 'column().state === "checked"',
    '[indeterminate]': 'column().state === "mixed"',
    '[disabled]':
      '!controller.editable() || controller.mode() !== "multiple" || !column().cells.length',
    '(change)': 'toggle()',
  },
})
export class SmkWeekdayCheckbox extends PickerPart<HTMLInputElement> {
  readonly smkWeekdayCheckbox = input.required<CalendarWeekday>();

  readonly #grid = inject(SmkGrid).smkGrid;
  protected readonly column = computed(() =>
    columnOf(this.controller, this.#grid(), this.smkWeekdayCheckbox().index),
  );

  protected toggle(): void {
    // The browser has flipped the box, but the rules decide, and the bindings will show what they did.
    this.element.checked = this.column().state === 'checked';
    this.element.indeterminate = this.column().state === 'mixed';
    toggleColumn(this.controller, this.#grid(), this.smkWeekdayCheckbox().index);
  }
}
