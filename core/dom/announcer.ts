/** A screen reader drops what comes amid a page's many changes, or with a move of the focus. */
const DELAY_MS = 200;
/** Text that stayed would be found, out of date, by someone who reads through the page. */
const LIFE_MS = 7000;
const NO_BREAK_SPACE = '\u00a0';

let count = 0;

/**
 * Gives a function that has screen readers say a text, in place of one that still waits. The text is
 * read when its time has come, and is put in a hidden live region at the end of `parent`.
 */
export function announcer(): (parent: Element, text: () => string) => void {
  let latest: HTMLElement | undefined;
  return (parent, text) => {
    latest?.remove();
    const region = (latest = parent.appendChild(parent.ownerDocument.createElement('div')));
    region.setAttribute('aria-live', 'polite');
    region.style.cssText = 'position:fixed;top:0;clip-path:inset(50%)';
    // Orca skips a text that equals the last one of any live region, even of one that is off.
    setTimeout(() => {
      if (region.isConnected) {
        region.textContent = text() + NO_BREAK_SPACE.repeat(1 + (count++ % 2));
      }
    }, DELAY_MS);
    setTimeout(() => region.remove(), LIFE_MS);
  };
}
