import {
  afterEveryRender,
  afterNextRender,
  DestroyRef,
  Directive,
  inject,
  NgZone,
  PendingTasks,
} from '@angular/core';
import { listen } from '../../dom/listen.js';
import { isReplayed, swallow } from '../../dom/swallow.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import { createCalendar } from '../../state/calendar/calendar.js';
import { PickerDirective } from '../popup/picker-directive.js';
import { GridSpeech } from './grid-speech.js';
import { guardLabel } from './guard-label.js';
import type { RangeDrag } from './range-drag.js';

/** Each cell element's present cell. One set of listeners on the calendar then serves them all. */
export const CELLS = /* @__PURE__ */ new WeakMap<EventTarget, () => CalendarCell | null>();

/** The day that a server wrote into a cell element. Hydration may give the element another. */
export const SERVED_DAYS = /* @__PURE__ */ new WeakMap<EventTarget, string>();

/** A timer set for midnight would miss it while the computer sleeps. */
const CLOCK_CHECK_MS = 30_000;

/**
 * The element around the grids and their controls. It handles pointer, keys and focus.
 *
 * @attribute data-view Its value is the view: `day`, `month`, `quarter` or `year`.
 * @attribute data-availability Its value is the state of `availability`: `ready`, `loading` or
 *   `failed`.
 */
@Directive({
  selector: '[smkCalendar]',
  host: {
    '[attr.lang]': 'language()',
    '[attr.data-view]': 'controller.calendar.period().view',
    '[attr.data-availability]': 'controller.calendar.availability()',
    '(click)': 'click($event)',
  },
})
export class SmkCalendar extends PickerDirective {
  /** @internal */
  readonly speech = new GridSpeech();
  readonly #zone = inject(NgZone);
  readonly #tasks = inject(PendingTasks);
  #drag?: RangeDrag;
  #dragRequested = false;
  /** What last had the focus in here, unless the user has taken it elsewhere. */
  #lastFocused?: HTMLElement;

  constructor() {
    super();
    const { controller, elements } = this;
    const life = inject(DestroyRef);
    elements.calendar = this.element;
    controller.attachCalendar(createCalendar);

    // These run in a browser only, and outside zone.js, so that they delay no app's stability.
    afterNextRender(() => {
      const clock = setInterval(() => controller.refreshToday(), CLOCK_CHECK_MS);
      life.onDestroy(() => clearInterval(clock));
      life.onDestroy(this.#listen());
      life.onDestroy(guardLabel(this.element, () => elements.focusPicker()));
      // A press can start the hydration, and must end on the day where it began.
      const pressed =
        this.element.contains(elements.focused) && this.#servedCellAt(elements.focused!);
      if (pressed && !pressed.outside) controller.calendar.moveTo(pressed);
      if (navigator.maxTouchPoints) this.#loadSwipe();
    });
    afterEveryRender(() => {
      this.#keepFocus();
      if (!controller.showsCalendar()) return;
      controller.calendar.reportPeriod();
      if (controller.rules().mode.isRange) this.#loadDrag();
    });
    life.onDestroy(() => {
      this.#drag?.stop();
      if (elements.calendar === this.element) elements.calendar = undefined;
    });
  }

  /** @internal Screen readers pronounce the names by it. */
  protected language(): string {
    return this.controller.locale().tag.split('-u-')[0];
  }

  protected click(event: Event): void {
    const { controller } = this;
    if (this.#drag?.moved || controller.disabled()) return;
    const cell = isReplayed(event)
      ? this.#servedCellAt(event.target as Element)
      : this.#cellAt(event);
    if (cell) controller.calendar.activate(cell);
  }

  /** @internal A key pressed in one of the grids. */
  press(event: KeyboardEvent, grid: HTMLElement): void {
    const { controller } = this;
    if (controller.disabled() || !CELLS.has(event.target!)) return;
    const direction = getComputedStyle(grid).direction || controller.locale().direction;
    if (!controller.calendar.handleKey(event, direction === 'rtl')) return;
    swallow(event);
    this.speech.keyUsed(event);
  }

  /** Only a range has ends to drag, so no other picker loads the code. Tests wait for the task. */
  #loadDrag(): void {
    if (this.#dragRequested) return;
    this.#dragRequested = true;
    import('./range-drag.js')
      .then(({ RangeDrag }) => {
        this.#drag = new RangeDrag(this.controller, this.#zone, (event) => this.#cellAt(event));
      })
      .finally(this.#tasks.add());
  }

  #loadSwipe(): void {
    const { controller } = this;
    const page = (direction: -1 | 1) =>
      controller.disabled() || this.#zone.run(() => controller.calendar.page(direction));
    import('./swipe.js')
      .then(({ onSwipe }) => onSwipe(this.element, () => !!this.#drag?.holding, page))
      .finally(this.#tasks.add());
  }

  #listen(): () => void {
    const { calendar } = this.controller;
    // Capturing also hears events that do not bubble, or that a day's template stops.
    return listen(
      this.element,
      {
        pointerdown: (event) => {
          this.speech.pointerUsed();
          this.#drag?.grab(event);
        },
        pointerover: (event) => {
          const cell = this.#cellAt(event);
          if (cell) this.#drag?.enter(cell);
          // A finger does not hover, so a tap must leave no preview behind.
          const hovers = event.pointerType !== 'touch' || this.#drag?.dragging;
          calendar.pointAt(hovers ? cell : undefined);
        },
        pointerleave: () => calendar.pointAt(),
        focusin: (event) => {
          const cell = this.#cellAt(event);
          this.#lastFocused = event.target as HTMLElement;
          if (CELLS.has(this.#lastFocused)) this.speech.cellFocused(this.#lastFocused);
          // A screen reader moves the focus by itself. An outside day would turn the page mid-click.
          if (cell && !cell.outside && !this.elements.movingFocus) calendar.moveTo(cell);
        },
        focusout: ({ target, relatedTarget }) => {
          if (!CELLS.has(relatedTarget!) && !this.elements.movingFocus && !this.#drag?.dragging) {
            calendar.pointAt();
          }
          const element = target as HTMLElement;
          queueMicrotask(() => {
            const userLeft = isUsable(element) && this.elements.focused !== element;
            if (this.#lastFocused === element && (relatedTarget || userLeft)) {
              this.#lastFocused = undefined;
            }
            this.speech.focusMoved(
              this.element.contains((relatedTarget as Node | null) ?? this.elements.focused),
            );
          });
        },
      },
      true,
    );
  }

  /** Keeps the focus on the active cell, and in the calendar when its holder goes or is disabled. */
  #keepFocus(): void {
    const { elements } = this;
    const lastFocused = this.#lastFocused;
    if (!lastFocused || !this.controller.showsCalendar()) return;
    const { focused } = elements;
    const lost =
      !isUsable(lastFocused) &&
      [null, lastFocused, this.element.ownerDocument.body].includes(focused);
    const onStaleCell = focused === lastFocused && CELLS.has(focused) && focused.tabIndex < 0;
    if (lost || onStaleCell) elements.focus(elements.activeCell);
  }

  #cellAt(event: Event): CalendarCell | undefined {
    const path = event.composedPath();
    const element = path.includes(this.element) && path.find((node) => CELLS.has(node));
    return (element && CELLS.get(element)!()) || undefined;
  }

  /**
   * The cell that an element was before hydration. The user saw what the server had drawn, so that
   * month is shown again if the browser's today has put another there.
   */
  #servedCellAt(element: Element): CalendarCell | undefined {
    const { calendar } = this.controller;
    const day = SERVED_DAYS.get(element.closest('[role=gridcell]')!);
    if (!day) return undefined;
    if (!calendar.cellOf(day)) calendar.show(day, calendar.period().view);
    return calendar.cellOf(day);
  }
}

const isUsable = (element: HTMLElement) =>
  element.isConnected && !element.matches(':disabled') && CELLS.get(element)?.() !== null;
