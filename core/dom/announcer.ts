/** A screen reader drops what comes amid a page's many changes, or with a move of the focus. */
const DELAY_MS = 200;
/** More for a text that follows a newly focused cell, whose name takes longer than this to say. */
const QUEUED_MS = 600;
/** Text that stayed would be found, out of date, by someone who reads through the page. */
const LIFE_MS = 7000;
const NO_BREAK_SPACE = '\u00a0';

let count = 0;

/**
 * Gives a function that has screen readers say a text, in place of one that still waits. The text is
 * read when its time has come, and is put in a hidden live region at the end of `parent`.
 * `isQueued` tells then whether the reader has something else to say first.
 */
export function announcer() {
  let latest: HTMLElement | undefined;
  return (parent: Element, text: () => string, isQueued: () => boolean): void => {
    latest?.remove();
    const region = (latest = parent.appendChild(parent.ownerDocument.createElement('div')));
    region.setAttribute('aria-live', 'polite');
    region.style.cssText = 'position:fixed;top:0;clip-path:inset(50%)';
    // Orca skips a text that equals the last one of any live region, even of one that is off.
    const say = () => {
      if (region.isConnected) {
        region.textContent = text() + NO_BREAK_SPACE.repeat(1 + (count++ % 2));
      }
    };
    setTimeout(() => (isQueued() ? setTimeout(say, QUEUED_MS) : say()), DELAY_MS);
    setTimeout(() => region.remove(), LIFE_MS);
  };
}
