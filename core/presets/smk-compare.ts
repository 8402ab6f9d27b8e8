import { Directive } from '@angular/core';
import { PickerDirective } from '../directives/popup/picker-directive.js';
import { englishPresetMessages } from '../engine/messages/preset-messages.js';
import { PreviousPeriodComparison } from './previous-period-comparison.js';

/** A checkbox that makes the comparison range follow the selection, as the period before it. */
@Directive({
  selector: 'input[smkCompare]',
  exportAs: 'smkCompare',
  host: {
    'data-slot': 'compare',
    type: 'checkbox',
    tabindex: '0',
    '[checked]': 'comparison.isOn()',
    '[disabled]': '!controller.editable() || !hasRanges()',
    '(change)': 'comparison.set(element.checked)',
  },
})
export class SmkCompare extends PickerDirective<HTMLInputElement> {
  /** @internal */
  protected readonly comparison = PreviousPeriodComparison.of(this.controller);

  /** The text for its `<label>`, in the picker's language. */
  label(): string {
    const { sayFrom } = this.controller.context();
    return sayFrom(englishPresetMessages, 'compareWithPrevious');
  }

  /** @internal */
  protected hasRanges(): boolean {
    return !!this.controller.rules().mode.hasEnds;
  }
}
