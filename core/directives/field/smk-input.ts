import { computed, Directive, effect, input, signal } from '@angular/core';
import type { FieldPart } from '../../state/value/date-editor.js';
import { chordOf } from '../../state/calendar/key-map.js';
import { attributeWriter } from '../../dom/attribute-writer.js';
import { onDestroy, PickerPart } from '../popup/picker-directive.js';
import { showText } from './show-text.js';

/** The text field. For a range with two fields, use `smkInput="start"` and `smkInput="end"`. */
@Directive({
  selector: 'input[smkInput]',
  host: {
    'data-slot': 'input',
    autocomplete: 'off',
    spellcheck: 'false',
    '[attr.data-part]': 'part()',
    '[attr.placeholder]': 'placeholder() ?? host.placeholder() ?? hint()',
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
    '(input)': 'edit($event)',
    '(compositionend)': 'edit($event)',
    '(keydown)': 'press($event)',
    '(pointerdown)': 'byTouch.set($event.pointerType === "touch")',
    '(focus)': 'controller.options.openOnFocus && !elements.moving ? openByField() : null',
    '(click)': 'isCombobox() ? openByField() : null',
    '(blur)': 'leave($event)',
  },
})
export class SmkInput extends PickerPart<HTMLInputElement> {
  readonly smkInput = input<FieldPart | ''>('');

  // What the app puts on the element comes before what the picker would.
  readonly id = input<string>();
  readonly placeholder = input<string>();
  readonly ariaLabel = input<string | null>(null, { alias: 'aria-label' });
  readonly ariaLabelledby = input<string | null>(null, { alias: 'aria-labelledby' });
  readonly ariaDescribedby = input<string | null>(null, { alias: 'aria-describedby' });

  protected readonly byTouch = signal(false);
  protected readonly hint = computed(() => this.controller.field.hint(this.part()));

  constructor() {
    super();
    const { fields } = this.elements;
    const id = () => {
      const stem = this.host.inputId() ?? `${this.elements.id}-input`;
      return this.id() ?? (this.part() === 'end' ? `${stem}-end` : stem);
    };
    const field = { element: this.element, id };
    fields.update((all) => [...all, field]);
    onDestroy(() => fields.update((all) => all.filter((other) => other !== field)));

    // These are written before any host binding, so that what `matInput` gives the element stands.
    const write = attributeWriter(this.element);
    effect(() => write({ id: id(), 'aria-describedby': this.describedBy(this.ariaDescribedby()) }));

    // The app must not hear of a new value in the middle of change detection.
    effect(() => {
      const { field } = this.controller.parts;
      if (field.isAllowedNow()) queueMicrotask(() => field.reconsider());
    });

    showText(this.element, () => this.controller.field.text(this.part()));
  }

  protected part(): FieldPart | undefined {
    return this.smkInput() || undefined;
  }

  /** One of two fields is named by its end; their group carries the picker's name. */
  protected label(): string | null {
    const part = this.part();
    return (
      this.ariaLabel() ?? (part ? this.controller.message(`${part}Date`) : this.host.ariaLabel())
    );
  }

  protected override labelledBy(): string | null {
    return this.ariaLabelledby() ?? (this.part() ? null : this.host.ariaLabelledby());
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
      element.selectionStart === element.value.length
    ) {
      element.value = controller.parts.field.withSeparators(element.value, this.part());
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
    }
  }

  protected leave(event: FocusEvent): void {
    // Switching to another window leaves the field focused, and its text unfinished.
    if (this.elements.focused === this.element && event.isTrusted) return;
    this.controller.field.finish();
    // Synthetic blurs, as in tests, come with no focusout for the host to hear.
    if (!event.isTrusted) this.elements.left(event);
  }
}
