import { Directive } from '@angular/core';
import { PickerPart } from '../directives/popup/picker-directive.js';
import { englishPresetMessages } from '../engine/messages/preset-messages.js';
import { hasEnds } from '../engine/modes/mode.js';
import { previousPeriod } from './previous-period.js';

/** A checkbox that makes the comparison range follow the selection, as the period before it. */
@Directive({
  selector: 'input[smkCompare]',
  exportAs: 'smkCompare',
  host: {
    'data-slot': 'compare',
    type: 'checkbox',
    '[checked]': '!!controller.parts.comparison.rule()',
    '[disabled]': '!controller.editable() || !hasRanges()',
    '(change)': 'toggle()',
  },
})
export class SmkCompare extends PickerPart<HTMLInputElement> {
  /** The text for its `<label>`, in the picker's language. */
  label(): string {
    const { sayFrom } = this.controller.parts.settings.context();
    return sayFrom(englishPresetMessages, 'compareWithPrevious');
  }

  /** @internal */
  protected hasRanges(): boolean {
    return hasEnds(this.controller.mode());
  }

  /** @internal */
  protected toggle(): void {
    const { comparison, settings } = this.controller.parts;
    comparison.rule.set(
      this.element.checked ? (span) => previousPeriod(span, settings.context().calendar) : null,
    );
    if (!settings.options.requireApply) comparison.commit();
  }
}
