import { HarnessPredicate, parallel, TestKey } from '@angular/cdk/testing';
import { FieldHarness, type PickerFilters } from './field-harness.js';
import { slot } from './slot.js';

/** A time field, with whatever markup, by itself or inside a picker. */
export class TimepickerHarness extends FieldHarness {
  static hostSelector = slot('timepicker');

  /** Finds a time field by its label. */
  static with(filters: PickerFilters = {}): HarnessPredicate<TimepickerHarness> {
    return new HarnessPredicate(TimepickerHarness, filters).addOption(
      'label',
      filters.label,
      (field, label) => HarnessPredicate.stringMatches(field.getLabel(), label),
    );
  }

  /** Opens the list, unless it is open. */
  async open(): Promise<void> {
    if (await this.isOpen()) return;
    await ((await this.locatorForOptional(this.own('trigger'))()) ?? (await this.input())).click();
    if (!(await this.isOpen())) {
      throw new Error(
        'The list did not open. The field may be disabled, read-only or without times.',
      );
    }
  }

  /** Closes the list with Escape. */
  async close(): Promise<void> {
    if (await this.isOpen()) await this.pressKey(TestKey.ESCAPE);
  }

  /** Opens the list, and gives the text of its entries, or of those in one state. */
  async getOptions(state?: 'selected' | 'active'): Promise<string[]> {
    await this.open();
    const options = await this.locatorForAll(slot('option') + (state ? `[data-${state}]` : ''))();
    return parallel(() => options.map((option) => option.text()));
  }

  /** Opens the list, and clicks the first entry with this text. */
  async pick(text: string | RegExp): Promise<void> {
    const labels = await this.getOptions();
    const index = labels.findIndex((label) =>
      typeof text === 'string' ? label === text : text.test(label),
    );
    if (index < 0) throw new Error(`The list has no entry ${text}.`);
    return (await this.locatorForAll(slot('option'))())[index].click();
  }

  /** Inside a picker, the names of a time field's parts begin with `time-`. */
  protected own(name: string): string {
    return `[data-slot$="${name}"]`;
  }
}
