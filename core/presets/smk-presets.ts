import { Directive } from '@angular/core';
import { PickerDirective } from '../directives/popup/picker-directive.js';
import { englishPresetMessages } from '../engine/messages/preset-messages.js';

/** The named group around the presets. */
@Directive({
  selector: '[smkPresets]',
  host: { 'data-slot': 'presets', role: 'group', '[attr.aria-label]': 'label()' },
})
export class SmkPresets extends PickerDirective {
  /** @internal */
  protected label(): string {
    return this.controller.context().sayFrom(englishPresetMessages, 'presets');
  }
}
