import type { DaySpan, IsoDay } from '../engine/calendar/iso-day.js';
import { type Extent, PIXEL_TOLERANCE, type SizedMonth } from './month-track.js';

/** A scale this close to one comes from the rounding of `offsetHeight`, and not from a transform. */
const SCALE_TOLERANCE = 0.01;
/** Two days that are a row apart in any month, counted from 0. */
const [A_DAY, A_WEEK_LATER] = [7, 14];

/** Measures and moves the element that scrolls, in its own pixels under any zoom or transform. */
export class ScrollBox {
  readonly #element: HTMLElement;

  constructor(element: HTMLElement) {
    this.#element = element;
  }

  /** It cannot while it is hidden, in a test DOM, without its stylesheet, or where months stand abreast. */
  get canScroll(): boolean {
    const element = this.#element;
    const { overflowY, flexWrap } = getComputedStyle(element);
    return element.clientHeight > 0 && overflowY !== 'visible' && flexWrap === 'nowrap';
  }

  /** The part that is in view. */
  get view(): Extent {
    const { scrollTop, clientHeight } = this.#element;
    return { top: scrollTop, bottom: scrollTop + clientHeight };
  }

  get grids(): HTMLElement[] {
    return [...this.#element.querySelectorAll<HTMLElement>('[data-slot=grid]')];
  }

  get #cells(): HTMLElement[] {
    return [...this.#element.querySelectorAll<HTMLElement>('[data-slot=cell][data-date]')];
  }

  cellOf(day: IsoDay): HTMLElement | undefined {
    return this.#cells.find((cell) => cell.dataset['date'] === day);
  }

  /** The months that are drawn. */
  months(): SizedMonth[] {
    return this.measure(this.grids).map(({ element: { dataset }, top, bottom }) => ({
      month: { start: dataset['start']!, end: dataset['end']! },
      height: bottom - top,
    }));
  }

  /** How far apart the rows of days are. */
  rowHeight(): number {
    const cells = this.measure(this.#cells.slice(A_DAY, A_WEEK_LATER + 1));
    return cells.length ? cells.at(-1)!.top - cells[0].top : 0;
  }

  /** The days of which any part is in view, or those that are wholly in view. */
  daysInView(whole = false): DaySpan | undefined {
    const view = this.view;
    const days = this.measure(this.#cells)
      .filter(({ top, bottom }) =>
        whole
          ? top > view.top - PIXEL_TOLERANCE && bottom < view.bottom + PIXEL_TOLERANCE
          : bottom > view.top && top < view.bottom,
      )
      .map(({ element }) => element.dataset['date']!);
    return days.length ? { start: days[0], end: days.at(-1)! } : undefined;
  }

  measure(elements: readonly HTMLElement[]): (Extent & { element: HTMLElement })[] {
    const { offsetHeight, clientTop, scrollTop } = this.#element;
    const box = this.#element.getBoundingClientRect();
    const ratio = box.height / offsetHeight || 1;
    const scale = Math.abs(ratio - 1) < SCALE_TOLERANCE ? 1 : ratio;
    const placeOf = (y: number) => (y - box.top) / scale - clientTop + scrollTop;
    return elements.map((element) => {
      const { top, bottom } = element.getBoundingClientRect();
      return { element, top: placeOf(top), bottom: placeOf(bottom) };
    });
  }

  /** Tells the stylesheet where the first drawn month begins, and how far all months reach. */
  place(offset: number, height: number): void {
    this.#element.style.setProperty('--smk-months-offset', `${offset}px`);
    this.#element.style.setProperty('--smk-months-height', `${height}px`);
  }

  scrollTo(top: number): void {
    // A page's `scroll-behavior: smooth` would make a correction visible.
    if (top !== this.view.top) this.#element.scrollTo({ top, behavior: 'instant' });
  }
}
