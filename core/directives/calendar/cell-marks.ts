import { computed, effect, inject, untracked } from '@angular/core';
import { PickerElements } from '../popup/picker-elements.js';
import { SmkCalendar } from './smk-calendar.js';

/**
 * Follows the picker for all the cells of a grid. An effect in each cell would cost more than the
 * drawing itself.
 */
export class CellMarks {
  readonly elements = inject(PickerElements);
  /** The cells that are told of a change. */
  readonly cells = new Set<{ draw(): void }>();
  readonly #speech = inject(SmkCalendar, { optional: true })?.speech;

  /** What seldom changes, and then has every cell drawn again. */
  readonly shared = computed(() => {
    const { controller } = this.elements;
    return {
      range: controller.calendar.range(),
      anchor: controller.anchor(),
      comparison: controller.comparison(),
      disabled: controller.disabled(),
      hidesSelection: this.#speech?.hidesSelection(),
      justPicked: this.#speech?.justPicked(),
      words: {
        startDate: controller.message('startDate'),
        endDate: controller.message('endDate'),
        inComparison: controller.message('inComparison'),
        today: controller.message('today'),
        selected: controller.message('selected'),
      },
    };
  });

  /** With what changes at each move of the pointer or the focus, but for few of the cells. */
  readonly all = computed(() => {
    const { activeDay, preview } = this.elements.controller.calendar;
    return { shared: this.shared(), activeDay: activeDay(), preview: preview() };
  });

  constructor() {
    let drawnGrids: unknown;
    effect(() => {
      this.all();
      const grids = this.elements.controller.calendar.grids();
      // New grids give every cell new data, and it is drawn then.
      if (grids === drawnGrids) untracked(() => this.cells.forEach((cell) => cell.draw()));
      drawnGrids = grids;
    });
  }
}

export type SharedMarks = ReturnType<CellMarks['shared']>;
