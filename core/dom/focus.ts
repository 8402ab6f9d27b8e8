/** The focused element of a node's document, or of its shadow root. */
export const focusedNear = (node: Node): HTMLElement | null =>
  ((node.getRootNode() as Document).activeElement as HTMLElement | null) ?? null;

/** Whether the browser would draw a focus ring. */
export function isFocusVisible(element: Element): boolean {
  try {
    return element.matches(':focus-visible');
  } catch {
    // Some test DOMs do not know the selector.
    return false;
  }
}
