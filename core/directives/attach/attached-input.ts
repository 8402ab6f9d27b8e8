import { computed } from '@angular/core';
import { labelOf } from '../../dom/label-of.js';
import { newId } from '../../dom/new-id.js';
import type { FieldElements } from '../field/field-elements.js';
import type { InputBehaviour, InputSetup } from '../field/input-behaviour.js';
import { AttachedAttributes } from './attached-attributes.js';

/** The app's own input, as its directive describes it. */
export interface AttachedSetup extends InputSetup {
  disabled(): boolean;
  required(): boolean;
  error(): string | null;
}

/**
 * The app's own input, for as long as it is attached to one date picker or time field.
 *
 * @attribute data-picker Its value is the id of the picker. The picker's host has the same
 *   attribute.
 * @attribute data-part Its value is `start` or `end`, if the input holds one end of a range.
 * @attribute data-error Its value is the error message to show now.
 * @attribute data-label This one is set on the picker's host. Its value is the ids of the input's
 *   labels, for test harnesses.
 */
export class AttachedInput {
  readonly behaviour: InputBehaviour;
  readonly elements: FieldElements;

  readonly #input: AttachedSetup;
  readonly #attributes: AttachedAttributes;
  readonly #remove: () => void;
  /** The text after the user's last edit, and where the caret was. */
  #typed?: { text: string; caret: number | null };

  /** What `draw()` puts on the element. It is drawn twice for each change, and worked out once. */
  readonly #look = computed(() => {
    const { behaviour, elements } = this;
    const { part, disabled, required, error } = this.#input;
    const { status } = behaviour.field();
    const { host } = elements;
    const text = behaviour.text();
    return {
      text,
      validation: status.validationMessage(),
      popup: behaviour.popupAttributes(),
      own: {
        'data-picker': elements.id,
        'data-part': part(),
        'data-error': error(),
        value: text,
        disabled: disabled() || status.disabled(),
        readonly: behaviour.isReadonly(),
        required: required(),
        'aria-required': status.required() && 'true',
        'aria-invalid': !!error() && 'true',
      },
      offered: {
        'data-slot': 'input',
        placeholder: host.placeholder() ?? behaviour.hint(),
        autocomplete: host.smkAutocomplete() ?? 'off',
        inputmode: behaviour.inputmode(),
        spellcheck: 'false',
      },
    };
  });

  constructor(elements: FieldElements, input: AttachedSetup) {
    const { element } = input;
    this.elements = elements;
    this.#input = input;
    this.#attributes = new AttachedAttributes(element);
    const behaviour = (this.behaviour = elements.behaviourFor(input));
    this.#remove = elements.addInput({
      element,
      behaviour,
      isAttached: true,
      id: () => element.id,
    });
    elements.hostElement.setAttribute('data-picker', elements.id);
  }

  detach(): void {
    this.#remove();
    this.#attributes.clear();
    if (!this.elements.input) this.elements.attachedLabel.set(null);
  }

  /** Takes an `input` or a `compositionend` event. */
  edit(event: Event): void {
    const { element } = this.#input;
    if (!this.behaviour.isEdit(event)) return;
    this.behaviour.typed(event as InputEvent);
    this.#typed = { text: element.value, caret: element.selectionStart };
  }

  /** Gives the element its text and its attributes. It tracks what they depend on. */
  draw(): void {
    const { text, validation, popup, own, offered } = this.#look();
    const { element } = this.#input;
    if (text !== element.value) this.#replaceText();
    // A server's DOM has no validation.
    element.setCustomValidity?.(validation);
    this.#attributes.set(popup);
    this.#attributes.set(own);
    this.#attributes.offer(offered);
  }

  /** Names the popup after the input, and an end with no label after its part. It needs the page. */
  name(): void {
    const { element } = this.#input;
    const { elements } = this;
    const label = labelOf(element);
    const labelledBy = element.getAttribute('aria-labelledby');
    const ownName = this.behaviour.partName?.() ?? elements.host.ariaLabel();
    this.#attributes.offer({ 'aria-label': !label && !labelledBy && ownName });
    if (elements.input !== element) return;

    if (label) label.id ||= newId();
    const group = element.closest('[role=group]')?.getAttribute('aria-labelledby');
    const ids = labelledBy ?? label?.id ?? group ?? null;
    elements.attachedLabel.set(ids);
    // The harness finds the label by this, as it finds the inputs by `data-picker`.
    elements.hostElement.setAttribute('data-label', ids ?? '');
  }

  #replaceText(): void {
    const { element } = this.#input;
    const before = element.value;
    const wasAllSelected = !element.selectionStart && element.selectionEnd === before.length;
    const text = this.behaviour.showText();
    if (this.elements.focused !== element) return;
    // Tab selects an input's text, and may come just before a shared control gives it another.
    if (wasAllSelected) element.select();
    // `matInput` takes a bound `[value]` for its text, which puts the caret at the end.
    const { text: typed, caret = null } = this.#typed ?? {};
    if (text === typed) element.setSelectionRange(caret, caret);
  }
}
