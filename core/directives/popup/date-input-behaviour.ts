import { signal, untracked } from '@angular/core';
import type { Attributes } from '../../dom/attribute-writer.js';
import { swallow } from '../../dom/swallow.js';
import { RANGE_SEPARATOR } from '../../engine/text/index.js';
import { chordOf } from '../../state/chord.js';
import { PARTS } from '../../state/field/value-editor.js';
import { wholeTextPlugins } from '../../state/hooks/whole-text.js';
import { InputBehaviour } from '../field/input-behaviour.js';
import type { PickerElements } from './picker-elements.js';

/** What a date picker's text input does. */
export class DateInputBehaviour extends InputBehaviour<PickerElements> {
  readonly #controller = this.elements.controller;
  readonly #byTouch = signal(false);
  /** Set while the input keeps the focus in a window that the user has left. */
  #isWindowAway = false;

  override isReadonly(): boolean {
    return super.isReadonly() || this.#isTypingDisabled();
  }

  override inputmode(): string | undefined {
    return this.#isButton() ? 'none' : super.inputmode();
  }

  override hint(): string | undefined {
    const { hooks, format } = this.#controller.options;
    return wholeTextPlugins.has(hooks!) && !format ? undefined : super.hint();
  }

  override partName(): string | undefined {
    const part = this.input.part();
    return part && this.#controller.message(`${part}Date`);
  }

  popupAttributes(): Attributes {
    const isCombobox = this.#isCombobox();
    const isOpen = isCombobox && this.#controller.isOpen();
    return {
      role: isCombobox && 'combobox',
      'aria-haspopup': isCombobox && 'dialog',
      'aria-expanded': isCombobox && String(isOpen),
      'aria-controls': isOpen && `${this.elements.id}-popup`,
    };
  }

  override pointerDown({ pointerType }: PointerEvent): void {
    this.#byTouch.set(pointerType === 'touch');
  }

  clicked(): void {
    if (this.#isCombobox()) this.#open();
  }

  /** Coming back to the window focuses the input again, which is no wish to open. */
  override focused(): void {
    const byUser = !this.#isWindowAway && !this.elements.movingFocus;
    this.#isWindowAway = false;
    if (byUser && this.#controller.options.openOnFocus) this.#open();
  }

  override hasLeft(): boolean {
    this.#isWindowAway = this.elements.focused === this.input.element;
    return super.hasLeft();
  }

  typed({ inputType }: InputEvent): void {
    const { element, part } = this.input;
    const { options, field } = this.#controller;
    // Separators are only added at the end of the text, where they cannot displace the caret.
    if (
      options.autoSeparators &&
      inputType === 'insertText' &&
      element.selectionStart === element.value.length
    ) {
      element.value = field.withSeparators(element.value, part());
    }
    if (inputType !== 'insertFromPaste' || !this.#takeWholeRange()) {
      field.type(element.value, part());
    }
  }

  /** An input turns line breaks into spaces, which would run a spreadsheet's dates together. */
  override pasted(event: ClipboardEvent): void {
    const { element } = this.input;
    const lines =
      event.clipboardData
        ?.getData('text')
        .trim()
        .split(/\s*[\r\n\t]\s*/) ?? [];
    const { isList, isRange } = this.#controller.activeMode();
    const separator = isList ? '; ' : isRange && lines.length === 2 && RANGE_SEPARATOR;
    if (!lines[1] || !separator || this.isReadonly()) return;
    event.preventDefault();
    element.setRangeText(
      lines.join(separator),
      element.selectionStart!,
      element.selectionEnd!,
      'end',
    );
    element.dispatchEvent(new InputEvent('input', { bubbles: true, inputType: 'insertFromPaste' }));
  }

  press(event: KeyboardEvent): void {
    const { elements } = this;
    if (this.#controller.options.stepWithArrows && this.step(event)) return;
    const chord = chordOf(event);
    if (chord === 'Enter') {
      // The event is not prevented, so that a form is submitted, and with the new value.
      this.field().finish();
      this.#controller.close();
      this.field().touch();
    } else if (chord === 'Alt+ArrowDown' || (chord === 'ArrowDown' && this.#isCombobox())) {
      swallow(event);
      elements.openFrom(this.input.element);
      elements.focusPicker();
    }
  }

  focusLeft(event: FocusEvent): void {
    const { elements } = this;
    const field = this.field();
    untracked(() => {
      field.finish();
      // An end with a control of its own is left for the other end too, but not for the popup.
      const isForPopup =
        elements.pressed()?.closest('[data-slot=trigger]') ?? this.#controller.isOpen();
      if (field !== elements.machine && !isForPopup) field.touch();
    });
    elements.focusLeft(event);
  }

  /** A range that is pasted into one of two inputs fills both. */
  #takeWholeRange(): boolean {
    const { machine } = this.elements;
    const text = this.input.element.value;
    if (!this.input.part() || !this.#controller.activeMode().isRange) return false;
    const { editor } = machine.setup;
    const reading = editor.parse([text], machine.base());
    if (!reading.ok || !reading.points[1]) return false;
    // Ends that the rules refuse are typed one by one, so that both stay in view with the error.
    if (editor.checkTyped(reading.points)) {
      for (const end of PARTS) machine.type(editor.print(reading.points, end), end);
    } else {
      machine.choose(reading.points, text);
    }
    this.showText();
    return true;
  }

  #isTypingDisabled(): boolean {
    return !!(this.#controller.options.typingDisabled || this.input.typingDisabled?.());
  }

  /** Whether the input itself opens the popup. */
  #isCombobox(): boolean {
    const { options, canOpen } = this.#controller;
    return !!(options.openOnFocus || this.#isTypingDisabled()) && canOpen();
  }

  /** Whether it only opens the popup, which an on-screen keyboard would cover. */
  #isButton(): boolean {
    return this.#isCombobox() && (this.#byTouch() || this.#isTypingDisabled());
  }

  #open(): void {
    this.elements.openFrom(this.input.element, this.#isButton());
  }
}
