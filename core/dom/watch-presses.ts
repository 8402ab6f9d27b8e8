import { listen } from './listen.js';

/** How long a tap's click may come after the finger has lifted, in milliseconds. */
const CLICK_DELAY = 400;

/**
 * Reports what each press in a window began on, and `null` when its click is due or will not come.
 * It hears them before any listener of the page. Returns the way to stop.
 */
export function watchPresses(
  window: Window,
  report: (pressed: Element | null) => void,
): () => void {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const set = (pressed: Element | null) => {
    clearTimeout(timer);
    report(pressed);
  };
  const end = () => set(null);
  const stop = listen(
    window,
    {
      pointerdown: (event) => set(event.composedPath()[0] as Element),
      pointerup: () => (timer = setTimeout(end, CLICK_DELAY)),
      click: end,
      pointercancel: end,
      contextmenu: end,
      keydown: end,
    },
    true,
  );
  return () => {
    clearTimeout(timer);
    stop();
  };
}
