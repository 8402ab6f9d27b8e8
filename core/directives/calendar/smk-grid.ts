import { Directive, inject, input } from '@angular/core';
import type { CalendarGrid } from '../../state/calendar/calendar-grid.js';
import { PickerDirective } from '../popup/picker-directive.js';
import { CellMarks } from './cell-marks.js';
import { SmkCalendar } from './smk-calendar.js';

/**
 * One grid of `controller.calendar.grids()`, best a `<table>`. It stands inside `smkCalendar`.
 *
 * @attribute data-start Its value is the first day of the grid's period, as an ISO day.
 * @attribute data-end Its value is the last day of that period.
 */
@Directive({
  selector: '[smkGrid]',
  host: {
    'data-slot': 'grid',
    role: 'grid',
    // A browser's translation would replace the text nodes, and the old month's numbers would stay.
    translate: 'no',
    '[attr.data-start]': 'smkGrid().start',
    '[attr.data-end]': 'smkGrid().end',
    '[attr.aria-label]': 'smkGrid().label',
    '[attr.aria-multiselectable]': 'controller.mode() !== "single" || null',
    '[attr.aria-readonly]': 'controller.readonly() || null',
    '[attr.aria-disabled]': 'controller.disabled() || null',
    '[attr.aria-busy]':
      '(smkGrid().loading ?? controller.calendar.availability() === "loading") || null',
    '(keydown)': 'calendar.press($event, element)',
  },
})
export class SmkGrid extends PickerDirective {
  /** The grid to draw. */
  readonly smkGrid = input.required<CalendarGrid>();
  /** @internal */
  protected readonly calendar = inject(SmkCalendar);
  /** @internal */
  readonly marks = new CellMarks();
}
