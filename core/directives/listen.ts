/** Adds listeners that cause no change detection of their own, and returns their remover. */
export function listen<K extends keyof HTMLElementEventMap>(
  target: EventTarget,
  listeners: { [T in K]: (event: HTMLElementEventMap[T]) => void },
  capture = false,
): () => void {
  const entries = Object.entries(listeners) as [string, EventListener][];
  for (const [type, listener] of entries) target.addEventListener(type, listener, capture);
  return () => {
    for (const [type, listener] of entries) target.removeEventListener(type, listener, capture);
  };
}
