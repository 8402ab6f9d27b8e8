import { ComponentHarness, HarnessPredicate } from '@angular/cdk/testing';
import type { PickerFilters } from './field-harness.js';
import { has, slot } from './slot.js';

/** The button of a range preset. */
export class PresetHarness extends ComponentHarness {
  static hostSelector = `${slot('preset')}:not([hidden])`;

  /** Finds a preset by its label. */
  static with(filters: PickerFilters = {}): HarnessPredicate<PresetHarness> {
    return new HarnessPredicate(PresetHarness, filters).addOption(
      'label',
      filters.label,
      (preset, label) => HarnessPredicate.stringMatches(preset.getLabel(), label),
    );
  }

  /** The text of the button. */
  async getLabel(): Promise<string> {
    return (await this.host()).text();
  }

  /** Whether the selection matches it. */
  async isActive(): Promise<boolean> {
    return has(await this.host(), 'data-active');
  }

  /** Whether it would break a rule. */
  async isDisabled(): Promise<boolean> {
    return has(await this.host(), 'data-disabled');
  }

  /** Presses the button. */
  async click(): Promise<void> {
    return (await this.host()).click();
  }
}
