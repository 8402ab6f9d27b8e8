import { computed, Directive, effect, input } from '@angular/core';
import { attributeWriter } from '../../dom/attribute-writer.js';
import { overrideAttribute } from '../../dom/override-attribute.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import { FieldDirective, onDestroy } from './field-directive.js';

/** What the text inputs of a date picker and of a time field have in common. */
@Directive({
  host: {
    'data-slot': 'input',
    autocomplete: 'off',
    spellcheck: 'false',
    '[attr.placeholder]': 'placeholder() ?? elements.host.placeholder() ?? hint()',
    '[attr.disabled]': 'flag(status.disabled())',
    '[attr.aria-required]': 'status.required() || null',
    '[attr.aria-invalid]': '!!status.error() || null',
    '(input)': 'edit($event)',
    '(compositionend)': 'edit($event)',
    '(blur)': 'blur($event)',
  },
})
export abstract class TextInput extends FieldDirective<HTMLInputElement> {
  /** The input's own id. It comes before the host's `inputId`. */
  readonly id = input<string>();
  /** The input's own placeholder. It comes before the host's. */
  readonly placeholder = input<string>();
  /** The input's own name for assistive technology. It comes before the host's. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  /** The ids of what names the input. They come before the host's. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of what describes the input. The host's and the error's are added. */
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  protected readonly hint = computed(() => this.elements.machine.hint(this.part()));
  /** Set while an input method has text in the element that the field has not been given yet. */
  #composing = false;

  constructor() {
    super();
    const { element, elements } = this;
    const id = () => {
      const stem = elements.host.inputId() ?? `${elements.id}-input`;
      return this.id() ?? (this.part() === 'end' ? `${stem}-end` : stem);
    };
    elements.inputs.update((all) => [...all, { element, id }]);
    onDestroy(() => elements.inputs.update((all) => all.filter((one) => one.element !== element)));

    // An effect runs before any host binding, so what `matInput` gives the element stands. It also
    // writes a text again after the user has typed over it, which a binding would skip.
    const write = attributeWriter(element);
    const setAutocomplete = overrideAttribute(element, 'autocomplete');
    const setInputmode = overrideAttribute(element, 'inputmode');
    const setDescription = overrideAttribute(element, 'aria-description');
    effect(() => {
      setAutocomplete(elements.host.smkAutocomplete());
      setInputmode(this.inputmode());
      const text = elements.machine.text(this.part());
      if (element.value !== text && !this.#composing) element.value = text;
      // A description that changed under the focus would be spoken amid the typing.
      if (!elements.focusVisible() || elements.focused !== element) {
        setDescription(this.#hidesHint(text) ? this.hint() : undefined);
      }
      // The `value` attribute is what a server renders, and what a form's reset goes back to.
      write({
        id: id(),
        value: text,
        'aria-describedby': elements.describedBy(this.ariaDescribedby()),
      });
    });
  }

  /** Which end of a range this input holds, if only one. */
  protected abstract part(): FieldPart | undefined;
  /** The user has changed the text. */
  protected abstract typed(event: InputEvent): void;
  /** The user has left the input. */
  protected abstract focusLeft(event: FocusEvent): void;

  /** @internal Whether the input itself opens a popup, as a time field's always does. */
  protected isCombobox(): boolean {
    return true;
  }

  /** @internal */
  protected inputmode(): string | undefined {
    return this.elements.host.smkInputmode();
  }

  protected edit(event: Event): void {
    this.#composing = (event as InputEvent).isComposing;
    if (!this.#composing && this.status.editable()) this.typed(event as InputEvent);
  }

  protected blur(event: FocusEvent): void {
    const { element } = this;
    // Switching to another window leaves the input focused, and its text unfinished.
    if (this.elements.focused === element && !element.ownerDocument.hasFocus()) return;
    this.#composing = false;
    this.focusLeft(event);
  }

  /** Orca says the hint as a placeholder only while that shows, and never in a combobox. */
  #hidesHint(text: string): boolean {
    return (
      !!(text || (this.placeholder() ?? this.elements.host.placeholder())) || this.isCombobox()
    );
  }
}
