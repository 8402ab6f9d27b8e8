import { HarnessPredicate, TestKey } from '@angular/cdk/testing';
import { CalendarHarness } from './calendar-harness.js';
import { FieldHarness, type PickerFilters } from './field-harness.js';
import { slot } from './slot.js';

/** A date picker, with whatever markup. Dates are ISO days. */
export class DatepickerHarness extends FieldHarness {
  static hostSelector = slot('datepicker');

  /** Finds a picker by its label. */
  static with(filters: PickerFilters = {}): HarnessPredicate<DatepickerHarness> {
    return new HarnessPredicate(DatepickerHarness, filters).addOption(
      'label',
      filters.label,
      (picker, label) => HarnessPredicate.stringMatches(picker.getLabel(), label),
    );
  }

  /**
   * Opens the popup if it is closed, and returns the calendar. It works for an inline picker too.
   */
  async open(): Promise<CalendarHarness> {
    if (!(await this.isOpen()) && !(await this.locatorForOptional(slot('inline'))())) {
      const trigger = await this.locatorForOptional(slot('trigger'))();
      await (trigger?.click() ?? this.pressKey(TestKey.DOWN_ARROW, { alt: true }));
      if (!(await this.isOpen())) {
        throw new Error('The picker did not open. It may be disabled or read-only.');
      }
    }
    return this.locatorFor(CalendarHarness)();
  }

  /** Closes the popup with Escape. */
  async close(): Promise<void> {
    if (await this.isOpen()) {
      await (await this.locatorFor(slot('popup'))()).sendKeys(TestKey.ESCAPE);
    }
  }

  /** Opens the calendar and clicks each day in turn: one date, a range's ends, or several days. */
  async pick(...days: string[]): Promise<void> {
    for (const day of days) await (await this.open()).pick(day);
  }

  /** Picks a range that starts on this day and has no end. It needs `openRange`. */
  async pickFrom(day: string): Promise<void> {
    await this.pick(day);
    await (await this.open()).toggleOpenEnd('end');
  }

  /** Picks a range that ends on this day and has no start. It needs `openRange`. */
  async pickUntil(day: string): Promise<void> {
    await this.pick(day);
    await (await this.open()).toggleOpenEnd('start');
  }

  /** Presses the Clear button. */
  async clear(): Promise<void> {
    return (await this.locatorFor(slot('clear'))()).click();
  }

  protected own(name: string): string {
    return slot(name);
  }
}
