import { computed, Directive, input } from '@angular/core';
import { type DaySpan, type IsoDay, overlaps } from '../engine/calendar/iso-day.js';
import type { CalendarCell } from '../state/calendar-grid.js';
import { PickerPart } from './picker-part.js';
import { CELLS } from './smk-calendar.js';

/** One cell of a grid, best a `<td>`. Give it `null` for a place that is left empty. */
@Directive({
  selector: '[smkCell]',
  host: {
    role: 'gridcell',
    '[class]': 'smkCell()?.classes',
    '[attr.data-slot]': 'smkCell() && "cell"',
    '[attr.data-date]': 'smkCell()?.view === "day" ? smkCell()!.day : null',
    '[attr.data-period]': 'smkCell()?.view === "day" ? null : smkCell()?.start',
    '[attr.data-today]': 'flag(smkCell()?.today)',
    '[attr.data-outside]': 'flag(smkCell()?.outside)',
    '[attr.data-weekend]': 'flag(smkCell()?.weekend)',
    '[attr.data-holiday]': 'flag(smkCell()?.holiday)',
    '[attr.data-disabled]': 'flag(smkCell()?.disabled)',
    '[attr.data-selected]': 'flag(isChosen())',
    '[attr.data-in-range]': 'flag(meets(highlight.range()))',
    '[attr.data-range-start]': 'flag(holds(highlight.range()?.start))',
    '[attr.data-range-end]': 'flag(!controller.anchor() && holds(highlight.range()?.end))',
    '[attr.data-preview]': 'flag(meets(highlight.preview()))',
    '[attr.data-comparison]': 'flag(meets(controller.comparison()))',
    '[attr.tabindex]': 'tabIndex()',
    '[attr.title]': 'smkCell()?.tooltip',
    '[attr.aria-label]': 'label()',
    '[attr.aria-selected]': 'smkCell()?.selected',
    '[attr.aria-disabled]': 'smkCell()?.disabled || null',
    '[attr.aria-current]': 'smkCell()?.today ? "date" : null',
  },
})
export class SmkCell extends PickerPart {
  readonly smkCell = input.required<CalendarCell | null>();

  /** @internal */
  protected readonly highlight = this.controller.parts.highlight;

  /** Colour alone tells a range's ends and the comparison apart, so the name says them too. */
  protected readonly label = computed(() => {
    const { controller } = this;
    const range = this.highlight.range();
    const marks = [
      this.holds(range?.start) && controller.message('startDate'),
      !controller.anchor() && this.holds(range?.end) && controller.message('endDate'),
      this.meets(controller.comparison()) && controller.message('inComparison'),
    ];
    return [this.smkCell()?.label, ...marks].filter(Boolean).join(', ') || null;
  });

  constructor() {
    super();
    CELLS.set(this.element, this.smkCell);
  }

  /** A selected date, or an end of the selected range. */
  protected isChosen(): boolean {
    const range = this.highlight.range();
    return range ? this.holds(range.start) || this.holds(range.end) : !!this.smkCell()?.selected;
  }

  protected tabIndex(): number | null {
    if (!this.smkCell() || this.controller.disabled()) return null;
    return this.holds(this.controller.calendar.activeDay()) ? 0 : -1;
  }

  protected holds(day: IsoDay | undefined): boolean {
    const cell = this.smkCell();
    return !!cell && !!day && cell.start <= day && day <= cell.end;
  }

  protected meets(span: DaySpan | null): boolean {
    const cell = this.smkCell();
    return !!cell && !!span && overlaps(cell, span);
  }
}
