/**
 * Keeps the page from scrolling, and returns the way to let it. An animation overrides the style
 * without changing it, so another library's lock, such as a dialog's, can come and go meanwhile.
 */
export function lockScroll({ documentElement, body }: Document): () => void {
  // The viewport takes its overflow from the body, unless the root element has one.
  const scroller =
    getComputedStyle(documentElement).overflow === 'visible' ? body : documentElement;
  const lock = scroller.animate?.({ overflow: ['hidden', 'hidden'] }, { fill: 'both' });
  return () => lock?.cancel();
}
