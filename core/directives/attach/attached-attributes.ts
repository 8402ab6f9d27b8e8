import type { Attributes } from '../../dom/attribute-writer.js';

/**
 * Puts attributes on the app's own element, where the app and its libraries write too. Only what
 * was set here is ever removed.
 */
export class AttachedAttributes {
  readonly #element: Element;
  readonly #written = new Map<string, string>();

  constructor(element: Element) {
    this.#element = element;
  }

  /** Sets attributes, over whatever the element has. */
  set(attributes: Attributes): void {
    for (const name in attributes) this.#put(name, attributes[name], true);
  }

  /** Sets those attributes that the app has not set. One that is equal came from the server. */
  offer(attributes: Attributes): void {
    for (const name in attributes) this.#put(name, attributes[name], false);
  }

  clear(): void {
    for (const name of this.#written.keys()) this.#put(name, null, true);
  }

  #put(name: string, value: Attributes[string], overrides: boolean): void {
    const element = this.#element;
    const written = this.#written.get(name);
    if (!value && written === undefined) return;
    const present = element.getAttribute(name);
    if (!overrides && present && present !== value && present !== written) return;
    if (value) {
      const text = value === true ? '' : value;
      if (text !== present) element.setAttribute(name, text);
      this.#written.set(name, text);
    } else {
      if (written === present) element.removeAttribute(name);
      this.#written.delete(name);
    }
  }
}
