import {
  afterNextRender,
  afterRenderEffect,
  DestroyRef,
  Directive,
  inject,
  untracked,
} from '@angular/core';
import { PickerDirective } from '../directives/popup/picker-directive.js';
import { listen } from '../dom/listen.js';
import { MonthViewport } from './month-viewport.js';
import { scrollAtEdges } from './scroll-at-edges.js';
import { ScrollBox } from './scroll-box.js';
import { ScrollingMonths } from './scrolling-months.js';

/** The scrolling has come to rest after this long with no event. Safari has no `scrollend`. */
const REST_MS = 150;
/** A month that heads the calendar for less than this has only been flung past. */
const GLANCE_MS = 250;

/**
 * The element around the grids, in which the months scroll vertically. Track the grids by their
 * `start`. Its stylesheet places them by `--smk-months-offset` and `--smk-months-height`.
 *
 * @attribute data-vertical The day view is shown, so the months scroll.
 * @attribute data-has-anchor The user has picked the first day of a range, and not yet the second.
 */
@Directive({
  selector: '[smkVerticalMonths]',
  host: {
    'data-slot': 'months',
    '[attr.data-vertical]': 'flag(months.showsDays())',
    '[attr.data-has-anchor]': 'flag(controller.anchor())',
    // Browsers make an element that scrolls a tab stop, and the grid has its own.
    tabindex: '-1',
  },
})
export class SmkVerticalMonths extends PickerDirective {
  /** @internal */
  protected readonly months = new ScrollingMonths(this.controller);

  readonly #box = new ScrollBox(this.element);
  readonly #viewport = new MonthViewport(this.#box, this.months);
  #sizes?: ResizeObserver;
  #restTimer?: ReturnType<typeof setTimeout>;
  #glanceTimer?: ReturnType<typeof setTimeout>;
  /** Whether scrolling has moved the tab stop away from the cell that has the focus. */
  #focusIsBehind = false;

  constructor() {
    super();
    const { element, months } = this;
    const life = inject(DestroyRef);
    life.onDestroy(months.attach());

    // This phase comes before the one in which the calendar focuses a day, which would scroll too.
    afterRenderEffect({
      write: () => {
        this.controller.calendar.grids();
        months.tabStop();
        months.reveal();
        untracked(() => this.#drawn());
      },
    });
    // This runs in a browser only, and outside zone.js, so that scrolling checks no view.
    afterNextRender(() => {
      life.onDestroy(listen(element, { scroll: () => this.#scrolled() }));
      life.onDestroy(scrollAtEdges(element, this.controller));
    });
    life.onDestroy(() => {
      this.#sizes?.disconnect();
      clearTimeout(this.#restTimer);
      clearTimeout(this.#glanceTimer);
    });
  }

  #drawn(): void {
    const { elements, months } = this;
    if (this.#focusIsBehind) elements.focus(elements.activeCell, { preventScroll: true });
    this.#focusIsBehind = false;

    const isCommanded = !!months.reveal();
    this.#follow(() => {
      this.#viewport.layOut();
      if (isCommanded) this.#viewport.keepTabStopInView();
    });
    this.#watchSizes();
    this.#limitTabStops();
  }

  #scrolled(): void {
    this.#follow(() => this.#viewport.scrolled());
    clearTimeout(this.#restTimer);
    this.#restTimer = setTimeout(() => this.#follow(() => this.#viewport.rested()), REST_MS);
  }

  /** Lets the viewport report, and follows what that changes with the loading and the focus. */
  #follow(report: () => void): void {
    const { element, months } = this;
    const [month, day, reveal] = [months.month(), months.tabStop(), months.reveal()];
    report();

    if (reveal) months.flinging.set(false);
    else if (months.month() !== month) {
      months.flinging.set(true);
      clearTimeout(this.#glanceTimer);
      this.#glanceTimer = setTimeout(() => months.flinging.set(false), GLANCE_MS);
    }
    const { focused } = this.elements;
    if (months.tabStop() !== day && focused !== element && element.contains(focused)) {
      this.#focusIsBehind = true;
    }
  }

  /** A day's template can grow with no drawing of the calendar, as when its picture loads. */
  #watchSizes(): void {
    if (typeof ResizeObserver === 'undefined') return;
    this.#sizes ??= new ResizeObserver(() => this.#follow(() => this.#viewport.layOut()));
    this.#sizes.disconnect();
    for (const element of [this.element, ...this.#box.grids]) this.#sizes.observe(element);
  }

  /** Tabbing through the weekday checkboxes of every month would draw more months without end. */
  #limitTabStops(): void {
    const { activeCell } = this.elements;
    for (const grid of this.#box.grids) {
      for (const box of grid.querySelectorAll<HTMLElement>('[data-slot=weekday-checkbox]')) {
        box.tabIndex = activeCell && grid.contains(activeCell) ? 0 : -1;
      }
    }
  }
}
