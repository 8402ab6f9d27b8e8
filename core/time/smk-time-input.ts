import { Directive, inject } from '@angular/core';
import { TextInput } from '../directives/field/text-input.js';
import { swallow } from '../dom/swallow.js';
import { chordOf } from '../state/chord.js';
import { injectTimeSlot } from './inject-time-slot.js';
import { SmkTimepicker } from './smk-timepicker.js';

/** How many entries each key moves by. Home and End are left to the caret. */
const MOVES: Readonly<Record<string, number | undefined>> = {
  ArrowDown: 1,
  ArrowUp: -1,
  PageDown: 10,
  PageUp: -10,
};

/** The text of a time field: a combobox, which keeps the focus while its list is open. */
@Directive({
  selector: 'input[smkTimeInput]',
  host: {
    role: 'combobox',
    'aria-autocomplete': 'none',
    '[attr.data-slot]': 'slot("input")',
    '[attr.readonly]': 'flag(status.readonly())',
    '[attr.aria-expanded]': 'controller.isOpen()',
    '[attr.aria-controls]': 'controller.isOpen() ? elements.id + "-popup" : null',
    '[attr.aria-activedescendant]': 'activeId()',
    '[attr.aria-label]': 'ariaLabel() ?? elements.host.ariaLabel()',
    '[attr.aria-labelledby]': 'ariaLabelledby() ?? elements.host.ariaLabelledby()',
    '(keydown)': 'press($event)',
    '(click)': 'controller.open()',
  },
})
export class SmkTimeInput extends TextInput {
  /** @internal */
  protected readonly controller = inject(SmkTimepicker).smkController;
  protected readonly slot = injectTimeSlot();

  protected part(): undefined {
    return undefined;
  }

  protected activeId(): string | null {
    const active = this.controller.choices.active();
    return active ? `${this.elements.id}-option-${active.index}` : null;
  }

  protected typed(): void {
    this.controller.machine.type(this.element.value);
  }

  protected press(event: KeyboardEvent): void {
    const { controller } = this;
    const { choices } = controller;
    const chord = chordOf(event);
    const wasOpen = controller.isOpen();
    const by = MOVES[chord];

    if (chord === 'Enter') {
      const active = choices.active();
      // An Enter that picks nothing is not prevented, so that a form is submitted, and with the new value.
      if (active || controller.owner()) swallow(event);
      if (active) controller.choose(active.time);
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

  protected focusLeft(event?: FocusEvent): void {
    const { controller, elements } = this;
    if (event?.relatedTarget || !controller.isOpen()) return controller.finish();
    // A row that is being moved loses the focus too, and gets it back in a moment.
    queueMicrotask(
      () => elements.life.destroyed || elements.focused === this.element || controller.finish(),
    );
  }
}
