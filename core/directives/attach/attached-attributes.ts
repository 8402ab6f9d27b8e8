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
    const element = this.#element;
    for (const [name, value] of Object.entries(attributes)) {
      const text = value === true ? '' : value || undefined;
      const present = element.getAttribute(name);
      if (text === undefined) {
        if (this.#written.get(name) === present) element.removeAttribute(name);
        this.#written.delete(name);
      } else {
        if (text !== present) element.setAttribute(name, text);
        this.#written.set(name, text);
      }
    }
  }

  /** Sets those attributes that the app has not set. One that is equal came from the server. */
  offer(attributes: Attributes): void {
    for (const [name, value] of Object.entries(attributes)) {
      const present = this.#element.getAttribute(name);
      if (!present || present === value || present === this.#written.get(name)) {
        this.set({ [name]: value });
      }
    }
  }

  clear(): void {
    for (const name of [...this.#written.keys()]) this.set({ [name]: null });
  }
}
