import { Directive, input } from '@angular/core';
import type { FieldPart } from '../../state/field/value-editor.js';
import { TextInput } from './text-input.js';

/**
 * The text field. For a range with two fields, use `smkInput="start"` and `smkInput="end"`.
 *
 * @attribute data-part Its value is `start` or `end`, if the input holds one end of a range.
 */
@Directive({
  selector: 'input[smkInput]',
  host: {
    '[attr.data-part]': 'part()',
    '[attr.aria-label]': 'label()',
    '[attr.aria-labelledby]':
      'ariaLabelledby() ?? (part() ? null : elements.host.ariaLabelledby())',
    '(keydown)': 'press($event)',
    '(paste)': 'behaviour.pasted?.($event)',
    '(pointerdown)': 'behaviour.pointerDown?.($event)',
    '(focus)': 'behaviour.focused?.()',
  },
})
export class SmkInput extends TextInput {
  /** Which end of a range this input holds. Leave it empty for the whole value. */
  readonly smkInput = input<FieldPart | ''>('');

  protected part(): FieldPart | undefined {
    return this.smkInput() || undefined;
  }

  /** One of two fields is named by its end; their group carries the picker's name. */
  protected label(): string | null {
    return this.ariaLabel() ?? this.behaviour.partName?.() ?? this.elements.host.ariaLabel();
  }

  protected press(event: KeyboardEvent): void {
    this.behaviour.press(event);
  }
}
