import { afterNextRender, Directive, ElementRef, inject, input } from '@angular/core';
import { type Attributes, attributeWriter } from '../../dom/attribute-writer.js';
import { type DaySpan, holds, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import { CellMarks, type SharedMarks } from './cell-marks.js';
import { CELLS, SERVED_DAYS } from './smk-calendar.js';
import { SmkGrid } from './smk-grid.js';

/** All that a cell is drawn from. */
interface CellState {
  readonly cell: CalendarCell | null;
  readonly marks: SharedMarks;
  readonly isActive: boolean;
  readonly isPreviewed: boolean;
}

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
export class SmkCell {
  /** The cell to draw, from a row of the grid. */
  readonly smkCell = input.required<CalendarCell | null>();

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  readonly #marks = inject(SmkGrid, { optional: true })?.marks ?? new CellMarks();
  readonly #write;
  #tabindex: Attributes[string];
  #classes: string[] = [];
  #drawn?: CellState;

  constructor() {
    const element = this.#element;
    CELLS.set(element, this.smkCell);
    const served = element.getAttribute('data-date') ?? element.getAttribute('data-period');
    if (served) SERVED_DAYS.set(element, served);
    this.#write = attributeWriter(element, served ? undefined : {});
  }

  /** @internal */
  // eslint-disable-next-line @angular-eslint/use-lifecycle-interface -- hidden, so a subclass with its own compiles
  ngDoCheck(): void {
    if (!this.#drawn) this.#marks.cells.add(this);
    this.draw();
  }

  /** @internal */
  // eslint-disable-next-line @angular-eslint/use-lifecycle-interface -- as above
  ngOnDestroy(): void {
    this.#marks.cells.delete(this);
  }

  /** @internal Host bindings would all be checked again, in every cell, whenever one of them changed. */
  draw(): void {
    const { shared: marks, activeDay, preview } = this.#marks.all();
    const cell = this.smkCell();
    const isActive = isAt(cell, activeDay);
    const isPreviewed = meets(cell, preview);
    const drawn = this.#drawn;
    const isSame =
      drawn?.cell === cell &&
      drawn.marks === marks &&
      drawn.isActive === isActive &&
      drawn.isPreviewed === isPreviewed;
    if (isSame) return;
    this.#write(attributesOf((this.#drawn = { cell, marks, isActive, isPreviewed })));
    this.#drawTabStop(cell && !marks.disabled && (isActive ? '0' : '-1'));
    if (!this.#classes.length && !cell?.classes.length) return;
    const { classList } = this.#element;
    classList.remove(...this.#classes);
    classList.add(...(this.#classes = cell?.classes.join(' ').match(/\S+/g) ?? []));
  }

  #drawTabStop(tabindex: Attributes[string]): void {
    if (tabindex === this.#tabindex) return;
    this.#tabindex = tabindex;
    const element = this.#element;
    const write = () => attributeWriter(element)({ tabindex: this.#tabindex });
    // Chrome lays the page out when the focused element's `tabindex` changes, so that goes last.
    // The first phase is used, since the later ones look for the tab stop.
    if (element.ownerDocument.activeElement !== element) write();
    else afterNextRender({ earlyRead: write }, { injector: this.#marks.elements.injector });
  }
}

/** A cell's attributes, all but `tabindex`. */
function attributesOf({ cell, marks, isActive, isPreviewed }: CellState): Attributes {
  const { range, words } = marks;
  const isStart = isAt(cell, range?.start);
  const isEnd = isAt(cell, range?.end) && !marks.anchor;
  const isCompared = meets(cell, marks.comparison);
  const saysSelected = cell?.selected && !isStart && !isEnd && !(isActive && marks.justPicked);
  // Orca speaks neither `aria-current` nor `aria-selected`. Tests find a cell by its name, which
  // must not depend on the day they run, so these go in the description.
  const states = join(cell?.today && words.today, saysSelected && words.selected);
  const hidesSelected = cell?.selected && !isActive && marks.hidesSelection;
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
    'data-preview': isPreviewed,
    'data-comparison': isCompared,
    title: cell?.tooltip,
    // Colour alone tells a range's ends and the comparison apart, so the name says them too.
    'aria-label': join(
      cell?.label,
      isStart && words.startDate,
      isEnd && words.endDate,
      isCompared && words.inComparison,
    ),
    'aria-description': states && join(states, cell?.tooltip),
    'aria-selected': cell && !hidesSelected && String(cell.selected),
    'aria-disabled': cell?.disabled && 'true',
    'aria-current': cell?.today && 'date',
  };
}

const join = (...texts: unknown[]) => texts.filter(Boolean).join(', ');
const meets = (cell: DaySpan | null, span: DaySpan | null) =>
  !!cell && !!span && overlaps(cell, span);
const isAt = (cell: DaySpan | null, day?: IsoDay) => !!cell && !!day && holds(cell, day);
