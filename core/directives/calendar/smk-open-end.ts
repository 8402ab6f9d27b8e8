import { Directive, input } from '@angular/core';
import type { FieldPart } from '../../state/field/value-editor.js';
import { PickerDirective } from '../popup/picker-directive.js';

/**
 * The "No start date" or "No end date" button, for each of `controller.openEnds()`. It is pressed
 * while the range lacks that end.
 */
@Directive({
  selector: 'button[smkOpenEnd]',
  host: {
    type: 'button',
    tabindex: '0',
    '[attr.data-slot]': '"no-" + smkOpenEnd()',
    '[attr.aria-pressed]': 'isPressed()',
    '[attr.disabled]': 'flag(!controller.editable())',
    '(click)': '$event.preventDefault(); controller.toggleOpenEnd(smkOpenEnd())',
  },
  exportAs: 'smkOpenEnd',
})
export class SmkOpenEnd extends PickerDirective {
  /** The end that the button leaves open. */
  readonly smkOpenEnd = input.required<FieldPart>();

  /** The button's text, in the picker's language. */
  label(): string {
    return this.controller.message(this.smkOpenEnd() === 'end' ? 'noEnd' : 'noStart');
  }

  /** @internal */
  protected isPressed(): boolean {
    return this.controller.selection.openEnd() === this.smkOpenEnd();
  }
}
