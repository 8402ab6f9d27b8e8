/** A listener for each of some events. */
export type Listeners<K extends keyof HTMLElementEventMap> = {
  [T in K]: (event: HTMLElementEventMap[T]) => void;
};

/** Adds listeners that cause no change detection of their own, and returns their remover. */
export function listen<K extends keyof HTMLElementEventMap>(
  target: EventTarget,
  listeners: Listeners<K>,
  capture = false,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, capture);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, capture);
  };
}

/** Hears a press anywhere but in an element and the others that count as inside at that moment. */
export function onPressOutside(
  element: HTMLElement,
  others: () => readonly (HTMLElement | undefined)[],
  act: () => void,
): () => void {
  const pointerdown = (event: Event) => {
    const path = event.composedPath();
    if (![element, ...others()].some((node) => node && path.includes(node))) act();
  };
  return listen(element.ownerDocument, { pointerdown }, true);
}
