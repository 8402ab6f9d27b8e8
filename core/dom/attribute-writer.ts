/** Attributes by name. `true` is one with no text, and `false` or nothing is one that is absent. */
export type Attributes = Record<string, string | boolean | null | undefined>;

/** Gives a function that puts attributes on an element, touching only those that have changed. */
export function attributeWriter(element: Element): (attributes: Attributes) => void {
  let written: Attributes | undefined;
  return (attributes) => {
    for (const name in attributes) {
      const value = attributes[name];
      // The first time, the element may still have what a server wrote.
      if (written && value === written[name]) continue;
      if (value) element.setAttribute(name, value === true ? '' : value);
      else element.removeAttribute(name);
    }
    written = attributes;
  };
}
