import { holds, type IsoDay } from '../../engine/calendar/iso-day.js';
import { isRange } from '../../engine/modes/mode.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import type { DatepickerController } from '../../state/datepicker-controller.js';
import { listen } from '../../dom/listen.js';

/** Moves one end of a range by dragging it. Picking both ends again does the same without a drag. */
export class RangeDrag {
  /** The end that stays, and the cell that was pressed. */
  #grip?: { fixed: IsoDay; start: IsoDay };
  #stopListening?: () => void;
  /** Whether the pointer has left the pressed cell. The click that ends such a press is no pick. */
  moved = false;

  constructor(
    private readonly controller: DatepickerController,
    private readonly cellAt: (event: Event) => CalendarCell | undefined,
    private readonly run: (change: () => void) => void,
  ) {}

  press(event: PointerEvent): void {
    const { controller } = this;
    const { highlight, navigation } = controller.parts;
    const cell = this.cellAt(event);
    const range = highlight.range();
    this.stop();
    this.moved = false;
    if (!cell || !range || event.button || controller.anchor() || !controller.editable()) return;
    if (!isRange(controller.mode()) || cell.view !== navigation.baseView()) return;

    const fixed = holds(cell, range.end) ? range.start : holds(cell, range.start) && range.end;
    if (!fixed) return;
    this.#grip = { fixed, start: cell.start };
    const target = event.target as Element;
    // A touch would otherwise report every move as one over the cell where it began.
    if (target.hasPointerCapture?.(event.pointerId)) target.releasePointerCapture(event.pointerId);
    this.#stopListening = listen(target.ownerDocument, {
      pointerup: (up) => this.#release(this.cellAt(up)),
      pointercancel: () => this.#release(),
    });
  }

  enter(cell: CalendarCell): void {
    if (!this.#grip || this.moved || cell.start === this.#grip.start) return;
    this.moved = true;
    this.controller.parts.value.anchor.set(this.#grip.fixed);
  }

  get dragging(): boolean {
    return !!this.#grip && this.moved;
  }

  stop(): void {
    this.#stopListening?.();
    this.#grip = undefined;
  }

  #release(cell?: CalendarCell): void {
    const { controller, dragging } = this;
    this.stop();
    if (!dragging) return;
    this.run(() => {
      // Escape may have ended the drag already.
      if (cell && controller.anchor()) controller.calendar.activate(cell);
      controller.parts.value.anchor.set(null);
      controller.parts.highlight.pointed.set(null);
    });
    // The click comes next, if at all. A later one, from a screen reader say, has no press first.
    setTimeout(() => (this.moved = false));
  }
}
