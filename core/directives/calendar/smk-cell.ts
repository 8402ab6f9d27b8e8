import { computed, Directive, effect, inject, input } from '@angular/core';
import { type Attributes, attributeWriter } from '../../dom/attribute-writer.js';
import { type DaySpan, holds, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import { PickerDirective } from '../popup/picker-directive.js';
import { CELLS, SERVED_DAYS, SmkCalendar } from './smk-calendar.js';

/**
 * One cell of a grid, best a `<td>`. Give it `null` for a place that is left empty.
 *
 * @attribute data-date On a day. Its value is the date as `YYYY-MM-DD`, always Gregorian.
 * @attribute data-period On a month, a quarter or a year. Its value is the first day.
 * @attribute data-today The cell is today, or contains today.
 * @attribute data-outside The day belongs to the previous or next month.
 * @attribute data-weekend The day is on the locale's weekend.
 * @attribute data-holiday The day is one of the `holidays`.
 * @attribute data-disabled The cell cannot be picked.
 * @attribute data-selected The cell is selected. In a range, only the two ends have it.
 * @attribute data-in-range The cell is in the selected range. The two ends have it too.
 * @attribute data-range-start The selected range starts here.
 * @attribute data-range-end The selected range ends here.
 * @attribute data-preview The cell is in the range that a pick on the hovered or focused cell would
 *   select.
 * @attribute data-comparison The cell is in the `comparison` range.
 */
@Directive({ selector: '[smkCell]', host: { role: 'gridcell' } })
export class SmkCell extends PickerDirective {
  /** The cell to draw, from a row of the grid. */
  readonly smkCell = input.required<CalendarCell | null>();

  readonly #calendar = this.controller.calendar;
  readonly #speech = inject(SmkCalendar, { optional: true })?.speech;
  // These change with each move of the pointer or the focus, but for few of the cells.
  readonly #isPreviewed = computed(() => meets(this.smkCell(), this.#calendar.preview()));
  readonly #isActive = computed(() => isAt(this.smkCell(), this.#calendar.activeDay()));

  constructor() {
    super();
    const { element } = this;
    CELLS.set(element, this.smkCell);
    const served = element.getAttribute('data-date') ?? element.getAttribute('data-period');
    if (served) SERVED_DAYS.set(element, served);

    // Host bindings would all be checked again, in every cell, whenever one of them changed.
    const write = attributeWriter(element);
    let classes: string[] = [];
    effect(() => {
      const cell = this.smkCell();
      write(this.#attributesOf(cell));
      for (const name of classes) element.classList.remove(name);
      classes = cell?.classes.join(' ').match(/\S+/g) ?? [];
      for (const name of classes) element.classList.add(name);
    });
  }

  #attributesOf(cell: CalendarCell | null): Attributes {
    const { controller } = this;
    const range = this.#calendar.range();
    const isStart = isAt(cell, range?.start);
    const isEnd = isAt(cell, range?.end) && !controller.anchor();
    const isCompared = meets(cell, controller.comparison());
    // Colour alone tells a range's ends and the comparison apart, so the name says them too.
    const names = [
      cell?.label,
      isStart && controller.message('startDate'),
      isEnd && controller.message('endDate'),
      isCompared && controller.message('inComparison'),
    ];
    const speech = this.#speech;
    const saysSelected =
      cell?.selected && !isStart && !isEnd && !(this.#isActive() && speech?.justPicked());
    // Orca speaks neither `aria-current` nor `aria-selected`. Tests find a cell by its name, which
    // must not depend on the day they run, so these go in the description.
    const states = join([
      cell?.today && controller.message('today'),
      saysSelected && controller.message('selected'),
    ]);
    const hidesSelected = cell?.selected && !this.#isActive() && speech?.hidesSelection();
    return {
      'data-slot': cell && 'cell',
      'data-date': cell?.view === 'day' && cell.day,
      'data-period': cell?.view !== 'day' && cell?.start,
      'data-today': cell?.today,
      'data-outside': cell?.outside,
      'data-weekend': cell?.weekend,
      'data-holiday': !!cell?.holiday,
      'data-disabled': cell?.disabled,
      'data-selected': range ? isStart || isEnd : cell?.selected,
      'data-in-range': meets(cell, range),
      'data-range-start': isStart,
      'data-range-end': isEnd,
      'data-preview': this.#isPreviewed(),
      'data-comparison': isCompared,
      tabindex: cell && !controller.disabled() && (this.#isActive() ? '0' : '-1'),
      title: cell?.tooltip,
      'aria-label': join(names),
      'aria-description': states && join([states, cell?.tooltip]),
      'aria-selected': cell && !hidesSelected && String(cell.selected),
      'aria-disabled': cell?.disabled && 'true',
      'aria-current': cell?.today && 'date',
    };
  }
}

const join = (texts: unknown[]) => texts.filter(Boolean).join(', ');
const meets = (cell: DaySpan | null, span: DaySpan | null) =>
  !!cell && !!span && overlaps(cell, span);
const isAt = (cell: DaySpan | null, day?: IsoDay) => !!cell && !!day && holds(cell, day);
