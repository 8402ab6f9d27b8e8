import { Directive, inject } from '@angular/core';
import { TextInput } from '../directives/field/text-input.js';
import { injectPartName } from './inject-part-name.js';
import { SmkTimepicker } from './smk-timepicker.js';

/** The text of a time field: a combobox, which keeps the focus while its list is open. */
@Directive({
  selector: 'input[smkTimeInput]',
  host: {
    '[attr.data-slot]': 'slot("input")',
    '[attr.aria-activedescendant]': 'activeId()',
    '[attr.aria-label]': 'ariaLabel() ?? elements.host.ariaLabel()',
    '[attr.aria-labelledby]': 'ariaLabelledby() ?? elements.host.ariaLabelledby()',
    '(keydown)': 'press($event)',
  },
})
export class SmkTimeInput extends TextInput {
  /** @internal */
  protected override readonly elements = inject(SmkTimepicker).smkElements;
  protected readonly slot = injectPartName();

  protected part(): undefined {
    return undefined;
  }

  protected activeId(): string | null {
    return this.elements.activeId();
  }

  protected press(event: KeyboardEvent): void {
    this.behaviour.press(event);
  }
}
