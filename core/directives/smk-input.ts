import { computed, Directive, effect, input, signal, untracked } from '@angular/core';
import { addSeparators } from '../engine/text/index.js';
import type { FieldPart } from '../state/field.js';
import { chordOf } from '../state/key-map.js';
import { onDestroy, PickerPart } from './picker-part.js';
import { swallow } from './swallow.js';

/** The text field. For a range with two fields, use `smkInput="start"` and `smkInput="end"`. */
@Directive({
  selector: 'input[smkInput]',
  host: {
    'data-slot': 'input',
    autocomplete: 'off',
    spellcheck: 'false',
    '[attr.id]': 'id()',
    '[attr.data-part]': 'part()',
    '[attr.placeholder]': 'placeholder()',
    '[attr.inputmode]': 'isButton() ? "none" : null',
    '[attr.disabled]': 'flag(controller.disabled())',
    '[attr.readonly]': 'flag(controller.readonly() || controller.options.typingDisabled)',
    '[attr.role]': 'isCombobox() ? "combobox" : null',
    '[attr.aria-haspopup]': 'isCombobox() ? "dialog" : null',
    '[attr.aria-expanded]': 'isCombobox() ? controller.isOpen() : null',
    '[attr.aria-controls]': 'isCombobox() && controller.isOpen() ? elements.id + "-popup" : null',
    '[attr.aria-required]': 'controller.required() || null',
    '[attr.aria-invalid]': '!!controller.error() || null',
    '[attr.aria-label]': 'label()',
    '[attr.aria-labelledby]': 'labelledBy()',
    '[attr.aria-describedby]': 'describedBy(own["aria-describedby"])',
    '(input)': 'edit($event)',
    '(compositionend)': 'edit($event)',
    '(keydown)': 'press($event)',
    '(pointerdown)': 'byTouch.set($event.pointerType === "touch")',
    '(focus)': 'controller.options.openOnFocus && !elements.moving && openByField()',
    '(click)': 'isCombobox() && openByField()',
    '(blur)': 'leave($event)',
  },
})
export class SmkInput extends PickerPart<HTMLInputElement> {
  readonly smkInput = input<FieldPart | ''>('');

  /** What the app wrote on the element stays. */
  protected readonly own = Object.fromEntries(
    ['id', 'placeholder', 'aria-label', 'aria-labelledby', 'aria-describedby'].map((name) => [
      name,
      this.element.getAttribute(name),
    ]),
  );

  protected readonly byTouch = signal(false);
  protected readonly part = computed(() => this.smkInput() || undefined);
  private readonly hint = computed(() => this.controller.field.hint(this.part()));

  constructor() {
    super();
    const { fields } = this.elements;
    const field = { element: this.element, id: () => this.id() };
    fields.update((all) => [...all, field]);
    onDestroy(() => fields.update((all) => all.filter((other) => other !== field)));

    // A binding would skip a text that it wrote before, although the user has typed since.
    effect(() => {
      const text = this.controller.field.text(this.part());
      if (this.element.value !== text) this.element.value = text;
      // The attribute is what a server renders, and what a form's reset goes back to.
      this.element.setAttribute('value', text);
    });
  }

  protected id(): string {
    const id = this.host.inputId() ?? `${this.elements.id}-input`;
    return this.own['id'] ?? (this.part() === 'end' ? `${id}-end` : id);
  }

  protected placeholder(): string {
    return this.own['placeholder'] ?? this.host.placeholder() ?? this.hint();
  }

  /** One of two fields is named by its end; their group carries the picker's name. */
  protected label(): string | null {
    const part = this.part();
    return (
      this.own['aria-label'] ??
      (part ? this.controller.message(`${part}Date`) : this.host.ariaLabel())
    );
  }

  protected override labelledBy(): string | null {
    return this.own['aria-labelledby'] ?? (this.part() ? null : this.host.ariaLabelledby());
  }

  /** Whether the field itself opens the popup. */
  protected isCombobox(): boolean {
    const { openOnFocus, typingDisabled } = this.controller.options;
    return !!(openOnFocus || typingDisabled) && this.controller.canOpen();
  }

  /** Whether it only opens the popup, which an on-screen keyboard would cover. */
  protected isButton(): boolean {
    return this.isCombobox() && (this.byTouch() || !!this.controller.options.typingDisabled);
  }

  protected openByField(): void {
    this.elements.openFrom(this.element, this.isButton());
  }

  protected edit(event: Event): void {
    const { isComposing, inputType } = event as InputEvent;
    const { controller, element } = this;
    if (isComposing || !controller.editable()) return;
    // Separators are only added at the end of the text, where they cannot displace the caret.
    if (
      controller.options.autoSeparators &&
      inputType === 'insertText' &&
      element.selectionStart === element.value.length &&
      (this.part() ? controller.mode() === 'range' : controller.mode() === 'single')
    ) {
      element.value = addSeparators(element.value, controller.parts.settings.context().text);
    }
    controller.field.type(element.value, this.part());
  }

  protected press(event: KeyboardEvent): void {
    const { controller, elements } = this;
    const chord = event.isComposing ? '' : chordOf(event);
    if (chord === 'Enter') {
      // The event goes on, so that a form is submitted, and with the new value.
      controller.field.finish();
      controller.close();
      controller.markTouched();
    } else if (chord === 'Alt+ArrowDown' || (chord === 'ArrowDown' && this.isCombobox())) {
      event.preventDefault();
      elements.openFrom(this.element);
      elements.focusPicker();
    } else if (chord === 'Escape' && controller.isOpen()) {
      swallow(event);
      controller.close();
    }
  }

  protected leave(event: FocusEvent): void {
    // Switching to another window leaves the field focused, and its text unfinished.
    if (this.elements.focused === this.element && event.isTrusted) return;
    untracked(() => this.controller.field.finish());
    // Synthetic blurs, as in tests, come with no focusout for the host to hear.
    if (!event.isTrusted) this.elements.left(event);
  }
}
