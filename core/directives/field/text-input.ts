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
    '[attr.disabled]': 'flag(behaviour.field().status.disabled())',
    '[attr.readonly]': 'flag(behaviour.isReadonly())',
    '[attr.aria-required]': 'behaviour.field().status.required() || null',
    '[attr.aria-invalid]': '!!behaviour.field().status.error() || null',
    '(click)': 'behaviour.clicked()',
    '(input)': 'edit($event)',
    '(compositionend)': 'edit($event)',
    '(blur)': 'blur($event)',
  },
})
export abstract class TextInput extends FieldDirective<HTMLInputElement> {
  /** The input's `id`. It overrides the host's `inputId`. */
  readonly id = input<string>();
  /** The input's placeholder. It overrides the host's. */
  readonly placeholder = input<string>();
  /** The input's name for screen readers. It overrides the host's. */
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  /** The ids of the elements that label the input. They override the host's. */
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  /** The ids of the elements that describe the input. The host's and the error's are added. */
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  protected readonly hint = computed(() => this.elements.machine.hint(this.part()));
  /** @internal */
  protected readonly behaviour = this.elements.behaviourFor({
    element: this.element,
    part: () => this.part(),
  });

  constructor() {
    super();
    const { element, elements, behaviour } = this;
    const id = () => {
      const stem = elements.host.inputId() ?? `${elements.id}-input`;
      return this.id() ?? (this.part() === 'end' ? `${stem}-end` : stem);
    };
    onDestroy(elements.addInput({ element, id, behaviour }));

    // An effect runs before any host binding, so what `matInput` gives the element stands. It also
    // writes a text again after the user has typed over it, which a binding would skip.
    const write = attributeWriter(element);
    const writePopup = attributeWriter(element);
    const setAutocomplete = overrideAttribute(element, 'autocomplete');
    const setInputmode = overrideAttribute(element, 'inputmode');
    const setDescription = overrideAttribute(element, 'aria-description');
    effect(() => {
      setAutocomplete(elements.host.smkAutocomplete());
      setInputmode(behaviour.inputmode());
      const text = behaviour.showText();
      const popupAttributes = behaviour.popupAttributes();
      // Orca says the hint as a placeholder only while that shows, and never in a combobox.
      const hidesHint =
        text || (this.placeholder() ?? elements.host.placeholder()) || popupAttributes['role'];
      // A description that changed under the focus would be spoken amid the typing.
      if (!elements.focusVisible() || elements.focused !== element) {
        setDescription(hidesHint ? this.hint() : undefined);
      }
      writePopup(popupAttributes);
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
  protected typed(event: InputEvent): void {
    this.behaviour.typed(event);
  }

  /** The user has left the input. */
  protected focusLeft(event?: FocusEvent): void {
    this.behaviour.focusLeft(event);
  }

  protected edit(event: Event): void {
    if (this.behaviour.isEdit(event)) this.typed(event as InputEvent);
  }

  protected blur(event: FocusEvent): void {
    if (this.behaviour.hasLeft()) this.focusLeft(event);
  }
}
