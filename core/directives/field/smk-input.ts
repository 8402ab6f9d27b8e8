import { Directive, inject, input, signal } from '@angular/core';
import { swallow } from '../../dom/swallow.js';
import { chordOf } from '../../state/chord.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import { PickerElements } from '../popup/picker-elements.js';
import { TextInput } from './text-input.js';

/** The text field. For a range with two fields, use `smkInput="start"` and `smkInput="end"`. */
@Directive({
  selector: 'input[smkInput]',
  host: {
    '[attr.data-part]': 'part()',
    '[attr.readonly]': 'flag(status.readonly() || controller.options.typingDisabled)',
    '[attr.role]': 'isCombobox() ? "combobox" : null',
    '[attr.aria-haspopup]': 'isCombobox() ? "dialog" : null',
    '[attr.aria-expanded]': 'isCombobox() ? controller.isOpen() : null',
    '[attr.aria-controls]': 'isCombobox() && controller.isOpen() ? elements.id + "-popup" : null',
    '[attr.aria-label]': 'label()',
    '[attr.aria-labelledby]':
      'ariaLabelledby() ?? (part() ? null : elements.host.ariaLabelledby())',
    '(keydown)': 'press($event)',
    '(pointerdown)': 'byTouch.set($event.pointerType === "touch")',
    '(focus)': 'focused()',
    '(click)': 'isCombobox() ? openByField() : null',
  },
})
export class SmkInput extends TextInput {
  /** Which end of a range this input holds. Leave it empty for the whole value. */
  readonly smkInput = input<FieldPart | ''>('');

  /** @internal */
  protected override readonly elements = inject(PickerElements);
  /** @internal */
  protected readonly controller = this.elements.controller;
  /** @internal */
  protected readonly byTouch = signal(false);

  /** Set while the input keeps the focus in a window that the user has left. */
  #isWindowAway = false;

  protected part(): FieldPart | undefined {
    return this.smkInput() || undefined;
  }

  /** One of two fields is named by its end; their group carries the picker's name. */
  protected label(): string | null {
    const part = this.part();
    return (
      this.ariaLabel() ??
      (part ? this.controller.message(`${part}Date`) : this.elements.host.ariaLabel())
    );
  }

  /** @internal Whether the field itself opens the popup. */
  protected override isCombobox(): boolean {
    const { openOnFocus, typingDisabled } = this.controller.options;
    return !!(openOnFocus || typingDisabled) && this.controller.canOpen();
  }

  /** @internal Whether it only opens the popup, which an on-screen keyboard would cover. */
  protected isButton(): boolean {
    return this.isCombobox() && (this.byTouch() || !!this.controller.options.typingDisabled);
  }

  /** @internal */
  protected override inputmode(): string | undefined {
    return this.isButton() ? 'none' : super.inputmode();
  }

  /** @internal Coming back to the window focuses the input again, which is no wish to open. */
  protected focused(): void {
    const byUser = !this.#isWindowAway && !this.elements.movingFocus;
    this.#isWindowAway = false;
    if (byUser && this.controller.options.openOnFocus) this.openByField();
  }

  protected override blur(event: FocusEvent): void {
    this.#isWindowAway = this.elements.focused === this.element;
    super.blur(event);
  }

  /** @internal */
  protected openByField(): void {
    this.elements.openFrom(this.element, this.isButton());
  }

  protected typed({ inputType }: InputEvent): void {
    const { element } = this;
    const { options, field } = this.controller;
    // Separators are only added at the end of the text, where they cannot displace the caret.
    if (
      options.autoSeparators &&
      inputType === 'insertText' &&
      element.selectionStart === element.value.length
    ) {
      element.value = field.withSeparators(element.value, this.part());
    }
    field.type(element.value, this.part());
  }

  protected press(event: KeyboardEvent): void {
    const { controller, elements } = this;
    const chord = chordOf(event);
    if (chord === 'Enter') {
      // The event is not prevented, so that a form is submitted, and with the new value.
      controller.field.finish();
      controller.close();
      controller.markTouched();
    } else if (chord === 'Alt+ArrowDown' || (chord === 'ArrowDown' && this.isCombobox())) {
      swallow(event);
      elements.openFrom(this.element);
      elements.focusPicker();
    }
  }

  protected focusLeft(event: FocusEvent): void {
    this.controller.field.finish();
    this.elements.focusLeft(event);
  }
}
