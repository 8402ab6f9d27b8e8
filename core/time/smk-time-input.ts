import { Directive, input } from '@angular/core';
import { focusedNear } from '../dom/focus.js';
import { showText } from '../directives/field/show-text.js';
import { swallow } from '../dom/swallow.js';
import { timeHint } from '../engine/time/time-text.js';
import { chordOf } from '../state/calendar/key-map.js';
import { TimePart } from './time-directive.js';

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
    autocomplete: 'off',
    spellcheck: 'false',
    'aria-autocomplete': 'none',
    '[attr.id]': 'inputId()',
    '[attr.placeholder]': 'placeholder() ?? host.placeholder() ?? hint()',
    '[attr.disabled]': 'flag(controller.control.disabled())',
    '[attr.readonly]': 'flag(controller.control.readonly())',
    '[attr.aria-expanded]': 'host.isOpen()',
    '[attr.aria-controls]': 'host.isOpen() ? elements.id + "-popup" : null',
    '[attr.aria-activedescendant]': 'activeId()',
    '[attr.aria-required]': 'controller.control.required() || null',
    '[attr.aria-invalid]': '!!host.error() || null',
    '[attr.aria-label]': 'ariaLabel() ?? host.ariaLabel()',
    '[attr.aria-labelledby]': 'ariaLabelledby() ?? host.ariaLabelledby()',
    '[attr.aria-describedby]': 'describedBy()',
    '(input)': 'edit($event)',
    '(compositionend)': 'edit($event)',
    '(keydown)': 'press($event)',
    '(click)': 'controller.open()',
    '(blur)': 'leave($event)',
  },
})
export class SmkTimeInput extends TimePart<HTMLInputElement> {
  // What the app puts on the element comes before the host's inputs of the same names.
  readonly id = input<string>();
  readonly placeholder = input<string>();
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  constructor() {
    super('input');
    this.elements.ownInputId.set(this.id);
    showText(this.element, this.controller.field.text);
  }

  protected hint(): string {
    return timeHint(this.controller.rules().clock);
  }

  protected activeId(): string | null {
    const active = this.controller.choices.active();
    return active ? `${this.elements.id}-option-${active.index}` : null;
  }

  protected describedBy(): string | null {
    const { ariaDescribedby, error } = this.host;
    return (
      [this.ariaDescribedby(), ariaDescribedby(), error() && this.idOf('error')]
        .filter(Boolean)
        .join(' ') || null
    );
  }

  protected edit(event: Event): void {
    const { control, field } = this.controller;
    if (!(event as InputEvent).isComposing && control.editable()) field.type(this.element.value);
  }

  protected press(event: KeyboardEvent): void {
    const { controller } = this;
    const { choices } = controller;
    const chord = event.isComposing ? '' : chordOf(event);
    const wasOpen = controller.isOpen();
    const by = MOVES[chord];

    if (chord === 'Enter') {
      const active = choices.active();
      // Otherwise the event goes on, so that a form is submitted, and with the new value.
      if (active || controller.link()) swallow(event);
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

  protected leave({ isTrusted }: FocusEvent): void {
    // Switching to another window leaves the field focused, and its text unfinished.
    if (focusedNear(this.element) !== this.element || !isTrusted) this.controller.finish();
  }
}
