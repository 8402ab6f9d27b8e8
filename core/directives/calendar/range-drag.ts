// This file is loaded only for a range. It imports only types, since a module that it shared with
// the rest would become one more chunk in every app.
import type { NgZone } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
import type { CalendarCell } from '../../state/calendar/calendar-grid.js';
import type { DatepickerController } from '../../state/datepicker-controller.js';

const ENDINGS = ['pointerup', 'pointercancel'];

/** Moves one end of a range by dragging it. Picking both ends again does the same without a drag. */
export class RangeDrag {
  /** The end that stays, and the cell that was pressed. */
  #grip?: { fixed: IsoDay; start: IsoDay };
  #stopListening?: () => void;
  /** Whether the pointer has left the pressed cell. The click that ends such a press is no pick. */
  moved = false;

  constructor(
    private readonly controller: DatepickerController,
    private readonly zone: NgZone,
    private readonly cellAt: (event: Event) => CalendarCell | undefined,
  ) {}

  /** Whether an end is pressed. */
  get holding(): boolean {
    return !!this.#grip;
  }

  get dragging(): boolean {
    return this.holding && this.moved;
  }

  grab(event: PointerEvent): void {
    const { controller } = this;
    const cell = this.cellAt(event);
    this.stop();
    this.moved = false;
    if (!cell || event.button || controller.anchor() || !controller.editable()) return;
    if (!controller.rules().mode.isRange || !controller.calendar.pickableDays()) return;

    const fixed = controller.calendar.endOpposite(cell);
    if (!fixed) return;
    this.#grip = { fixed, start: cell.start };
    const target = event.target as Element;
    // A touch would otherwise report every move as one over the cell where it began.
    if (target.hasPointerCapture?.(event.pointerId)) target.releasePointerCapture(event.pointerId);

    const page = target.ownerDocument;
    const drop = (up: Event) => this.#drop(up.type === 'pointerup' ? this.cellAt(up) : undefined);
    for (const type of ENDINGS) page.addEventListener(type, drop);
    this.#stopListening = () => ENDINGS.forEach((type) => page.removeEventListener(type, drop));
  }

  enter(cell: CalendarCell): void {
    if (!this.#grip || this.moved || cell.start === this.#grip.start) return;
    this.moved = true;
    this.controller.calendar.holdEnd(this.#grip.fixed);
  }

  stop(): void {
    this.#stopListening?.();
    this.#grip = undefined;
  }

  #drop(cell?: CalendarCell): void {
    const { dragging } = this;
    const { calendar, anchor } = this.controller;
    this.stop();
    if (!dragging) return;
    this.zone.run(() => {
      // Escape may have ended the drag already.
      if (cell && anchor()) calendar.activate(cell);
      calendar.holdEnd(null);
      calendar.pointAt();
    });
    // The click comes next, if at all. A later one, from a screen reader say, has no press first.
    setTimeout(() => (this.moved = false));
  }
}
