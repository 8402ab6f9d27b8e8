import {
  type BaseHarnessFilters,
  ComponentHarness,
  type ModifierKeys,
  type TestElement,
  type TestKey,
} from '@angular/cdk/testing';
import { has } from './slot.js';

/** Finds one picker among several. */
export interface PickerFilters extends BaseHarnessFilters {
  label?: string | RegExp;
}

/** What a date picker and a time field have in common. `part` names one of a range's two fields. */
export abstract class FieldHarness extends ComponentHarness {
  /** The selector of one of this picker's own parts. */
  protected abstract own(name: string): string;

  /** The text of the label, if there is one. */
  async getLabel(): Promise<string | null> {
    const label = await this.locatorForOptional(this.own('label'))();
    return (label ?? (await this.#attachedLabel()))?.text() ?? null;
  }

  /** The text in the field. */
  async getText(part?: 'start' | 'end'): Promise<string> {
    return (await this.input(part)).getProperty<string>('value');
  }

  /** The hint in the empty field. */
  async getPlaceholder(part?: 'start' | 'end'): Promise<string | null> {
    return (await this.input(part)).getAttribute('placeholder');
  }

  /** Replaces the text key by key, and stays in the field. */
  async type(text: string, part?: 'start' | 'end'): Promise<void> {
    const input = await this.input(part);
    await input.clear();
    if (text) await input.sendKeys(text);
  }

  /** Replaces the text, and leaves the field. */
  async enterText(text: string, part?: 'start' | 'end'): Promise<void> {
    await this.type(text, part);
    await this.blur(part);
  }

  /** Leaves the field, which finishes its text. */
  async blur(part?: 'start' | 'end'): Promise<void> {
    return (await this.input(part)).blur();
  }

  /** Presses a key in the field. */
  async pressKey(key: TestKey | string, modifiers: ModifierKeys = {}): Promise<void> {
    return (await this.input()).sendKeys(modifiers, key);
  }

  /** The error that is shown, if any. */
  async getError(): Promise<string | null> {
    for (const input of await this.#attachedInputs()) {
      const error = await input.getAttribute('data-error');
      if (error) return error;
    }
    return (await (await this.locatorForOptional(this.own('error'))())?.text()) || null;
  }

  /** Whether the host has one of its `data-*` states. */
  async is(state: 'open' | 'invalid' | 'required' | 'readonly' | 'disabled'): Promise<boolean> {
    return has(await this.host(), `data-${state}`);
  }

  /** Whether the popup is open. */
  async isOpen(): Promise<boolean> {
    return this.is('open');
  }

  /** Whether the field, or its button, has the focus. */
  async isFocused(): Promise<boolean> {
    const inside = await this.locatorForAll(this.own('input'), this.own('trigger'))();
    for (const element of [...inside, ...(await this.#attachedInputs())]) {
      if (await element.isFocused()) return true;
    }
    return false;
  }

  protected async input(part?: 'start' | 'end'): Promise<TestElement> {
    const filter = part ? `[data-part="${part}"]` : '';
    const [attached] = await this.#attachedInputs(filter);
    return attached ?? this.locatorFor(this.own('input') + filter)();
  }

  /** The app's own inputs, which stand anywhere in the page. */
  async #attachedInputs(filter = ''): Promise<TestElement[]> {
    const id = await (await this.host()).getAttribute('data-picker');
    const selector = `input[data-picker="${id}"]${filter}`;
    return id ? this.documentRootLocatorFactory().locatorForAll(selector)() : [];
  }

  async #attachedLabel(): Promise<TestElement | null> {
    const [id] = (await (await this.host()).getAttribute('data-label'))?.split(' ') ?? [];
    return id ? this.documentRootLocatorFactory().locatorForOptional(`[id="${id}"]`)() : null;
  }
}
