import { afterNextRender, Directive, ElementRef, inject, input } from '@angular/core';
import { type Attributes, attributeWriter } from '../../dom/attribute-writer.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import { attributesOf, type CellState, isAt, meets } from './cell-attributes.js';
import { CellMarks } from './cell-marks.js';
import { CELLS, SERVED_DAYS } from './smk-calendar.js';
import { SmkGrid } from './smk-grid.js';

/** One cell of a grid, best a `<td>`. Give it `null` for a place that is left empty. */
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
    if (element.ownerDocument.activeElement !== element) write();
    else afterNextRender({ write }, { injector: this.#marks.elements.injector });
  }
}
