import { PendingTasks } from '@angular/core';
import type { Attributes } from '../../dom/attribute-writer.js';
import { swallow } from '../../dom/swallow.js';
import { chordOf } from '../../state/chord.js';
import type { FieldMachine } from '../../state/field/field-machine.js';
import type { StepRequest } from '../../state/field/stepping/step-field.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import type { FieldElements } from './field-elements.js';

/** A text input, as its directive describes it. Its functions are tracked, like signals. */
export interface InputSetup {
  readonly element: HTMLInputElement;
  /** Which end of a range it holds, if only one. */
  part(): FieldPart | undefined;
  /** Whether the app has made this input read-only. The popup still sets the value. */
  typingDisabled?(): boolean;
}

/** What one text input does, whether it is inside its host or the app's own. */
export abstract class InputBehaviour<E extends FieldElements = FieldElements> {
  /** Set while an input method has text in the element that the field has not been given yet. */
  #composing = false;

  constructor(
    protected readonly elements: E,
    protected readonly input: InputSetup,
  ) {}

  /** The field whose text this input holds. */
  field(): FieldMachine {
    const { machine } = this.elements;
    return machine.endOf(this.input.part()) ?? machine;
  }

  text(): string {
    return this.elements.machine.text(this.input.part());
  }

  /** Puts the field's text into the element, and gives it. */
  showText(): string {
    const { element } = this.input;
    const text = this.text();
    if (element.value !== text && !this.#composing) element.value = text;
    return text;
  }

  /** Whether an `input` or `compositionend` event brings text for the field. */
  isEdit(event: Event): boolean {
    this.#composing = (event as InputEvent).isComposing;
    return !this.#composing && this.field().status.editable();
  }

  /** Takes a blur. Switching to another window leaves the input focused, and its text unfinished. */
  hasLeft(): boolean {
    const { element } = this.input;
    if (this.elements.focused === element && !element.ownerDocument.hasFocus()) return false;
    this.#composing = false;
    return true;
  }

  isReadonly(): boolean {
    return this.field().status.readonly() || !!this.input.typingDisabled?.();
  }

  /** The format that the input expects, if that is known. */
  hint(): string | undefined {
    return this.elements.machine.hint(this.input.part());
  }

  inputmode(): string | undefined {
    return this.elements.host.smkInputmode();
  }

  /** Takes Up or Down as a step of the part at the caret, if there is text. The code is loaded on demand. */
  protected step(event: KeyboardEvent, adjust?: StepRequest['adjust']): boolean {
    const { element } = this.input;
    const direction = ({ ArrowUp: 1, ArrowDown: -1 } as const)[chordOf(event)];
    if (!direction || !element.value || this.isReadonly()) return false;
    swallow(event);
    import('../../state/field/stepping/step-field.js')
      .then(({ stepField }) => {
        const field = this.field();
        if (this.elements.life.destroyed || !field.status.editable()) return;
        const part = field === this.elements.machine ? this.input.part() : undefined;
        const caret = element.selectionStart ?? 0;
        const stepped = stepField({ field, part, caret, direction, adjust });
        this.showText();
        if (stepped) element.setSelectionRange(stepped.start, stepped.end);
      })
      .finally(this.elements.injector.get(PendingTasks).add());
    return true;
  }

  /** The ARIA attributes that tie the input to its popup. */
  abstract popupAttributes(): Attributes;
  abstract typed(event: InputEvent): void;
  abstract press(event: KeyboardEvent): void;
  abstract clicked(): void;
  abstract focusLeft(event?: FocusEvent): void;
  pasted?(event: ClipboardEvent): void;
  pointerDown?(event: PointerEvent): void;
  focused?(): void;
  /** The input's name, if it holds one end of a range. */
  partName?(): string | undefined;
}
