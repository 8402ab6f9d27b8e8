import { InputBehaviour } from '../directives/field/input-behaviour.js';
import type { Attributes } from '../dom/attribute-writer.js';
import { swallow } from '../dom/swallow.js';
import type { DatePoint } from '../engine/value/date-point.js';
import { chordOf } from '../state/chord.js';
import { isChoosable } from './time-choices.js';
import type { TimeElements } from './time-elements.js';

/** How many entries each key moves by. Home and End are left to the caret. */
const MOVES: Readonly<Record<string, number | undefined>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
};

/** What a time field's text input does: a combobox, which keeps the focus while its list is open. */
export class TimeInputBehaviour extends InputBehaviour<TimeElements> {
  readonly #controller = this.elements.controller;

  popupAttributes(): Attributes {
    const isOpen = this.#controller.isOpen();
    return {
      role: 'combobox',
      'aria-autocomplete': 'none',
      'aria-expanded': String(isOpen),
      'aria-controls': isOpen && `${this.elements.id}-popup`,
      'aria-activedescendant': this.elements.activeId(),
    };
  }

  clicked(): void {
    // A click puts the caret in a part, and an open list would take the arrow keys.
    if (!this.#controller.options.stepWithArrows || !this.text()) this.#controller.open();
  }

  typed(): void {
    this.#controller.machine.type(this.input.element.value);
  }

  press(event: KeyboardEvent): void {
    const controller = this.#controller;
    const { choices } = controller;
    const chord = chordOf(event);
    const wasOpen = controller.isOpen();
    const by = MOVES[chord];
    const keepDay = (date: DatePoint) => controller.rules().place(controller.day(), date.time ?? 0);
    if (!wasOpen && controller.options.stepWithArrows && this.step(event, keepDay)) return;

    if (chord === 'Enter') {
      const active = isChoosable(choices.active()) ? choices.active() : undefined;
      // An Enter that picks nothing is not prevented, so that a form is submitted, and with the new value.
      if (active || controller.owner()) swallow(event);
      if (active) controller.choose(active);
      else controller.finish();
    } else if (wasOpen && (chord === 'Escape' || chord === 'Alt+ArrowUp')) {
      swallow(event);
      controller.close();
    } else if (chord === 'Alt+ArrowDown' || (by && (wasOpen || Math.abs(by) === 1))) {
      controller.open();
      if (!controller.isOpen()) return;
      swallow(event);
      if (by && (wasOpen || !choices.active())) choices.move(by);
    }
  }

  focusLeft(event?: FocusEvent): void {
    const { elements } = this;
    const controller = this.#controller;
    if (event?.relatedTarget || !controller.isOpen()) return controller.finish();
    // A row that is being moved loses the focus too, and gets it back in a moment.
    queueMicrotask(
      () =>
        elements.life.destroyed || elements.focused === this.input.element || controller.finish(),
    );
  }
}
