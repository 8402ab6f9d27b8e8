/** Gives a function that overrides an attribute. With no value, the element has its own again. */
export function overrideAttribute(element: Element, name: string): (value?: string) => void {
  /** `undefined` while nothing is overridden. */
  let own: string | null | undefined;
  return (value) => {
    if (value && own === undefined) own = element.getAttribute(name);
    if (own === undefined) return;
    const shown = value || own;
    if (shown) element.setAttribute(name, shown);
    else element.removeAttribute(name);
    if (!value) own = undefined;
  };
}
