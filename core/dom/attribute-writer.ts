/** Attributes by name. `true` is one with no text, and `false` or nothing is one that is absent. */
export type Attributes = Record<string, string | boolean | null | undefined>;

/**
 * Gives a function that puts attributes on an element, touching only those that have changed.
 * Unless it is told what is `written` so far, it touches all the first time: a server may have set them.
 */
export function attributeWriter(
  element: Element,
  written?: Attributes,
): (attributes: Attributes) => void {
  return (attributes) => {
    for (const name in attributes) {
      const value = attributes[name];
      if (written && (value ? value === written[name] : !written[name])) continue;
      if (value) element.setAttribute(name, value === true ? '' : value);
      else element.removeAttribute(name);
    }
    written = attributes;
  };
}
