/** Stands in for an idle moment in Safari, which does not tell of one. */
const SETTLED_MS = 500;

/** Runs a task when the browser has nothing else to do, and returns the way to call that off. */
export function whenIdle(task: () => void): () => void {
  if (!globalThis.requestIdleCallback) {
    const timer = setTimeout(task, SETTLED_MS);
    return () => clearTimeout(timer);
  }
  const request = requestIdleCallback(task);
  return () => cancelIdleCallback(request);
}
