import { ComponentHarness, parallel } from '@angular/cdk/testing';
import { slot } from './slot.js';

const STATES = {
  all: '',
  free: ':not([data-disabled])',
  disabled: '[data-disabled]',
  selected: '[data-selected]',
};

/** The slots of the day that is selected in a picker. Its host is the picker, which must be open. */
export class SlotsHarness extends ComponentHarness {
  static hostSelector = slot('datepicker');

  /** The text of the slots, or of those in one state. */
  async getSlots(state?: 'free' | 'disabled' | 'selected'): Promise<string[]> {
    const slots = await this.locatorForAll(slot('slot') + STATES[state ?? 'all'])();
    return parallel(() => slots.map((each) => each.text()));
  }

  /** Clicks the first slot with this text. */
  async pick(text: string | RegExp): Promise<void> {
    const texts = await this.getSlots();
    const index = texts.findIndex((each) =>
      typeof text === 'string' ? each === text : text.test(each),
    );
    if (index < 0) {
      throw new Error(`There is no slot ${text}. ${(await this.getNote()) ?? texts.join(', ')}`);
    }
    return (await this.locatorForAll(slot('slot'))())[index].click();
  }

  /** Why there is no slot to choose, such as that the times are loading, or `null`. */
  async getNote(): Promise<string | null> {
    return (await this.locatorForOptional(slot('slots-note'))())?.text() ?? null;
  }

  /** Presses the button that loads the times again. */
  async retry(): Promise<void> {
    return (await this.locatorFor(slot('slots-retry'))()).click();
  }
}
