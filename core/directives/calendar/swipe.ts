// This file is loaded only on touch screens. It imports nothing, since a module that it shared with
// the rest would become one more chunk in every app.

/** How far a finger must move sideways, in pixels. */
const MIN_DISTANCE = 40;
/** How many times farther it must move sideways than up or down. */
const MIN_SLOPE = 1.5;
/** A page with a larger scale counts as zoomed in. */
const MAX_SCALE = 1.05;

const isSideways = (from: Touch, to: Touch) =>
  Math.abs(to.clientX - from.clientX) > MIN_SLOPE * Math.abs(to.clientY - from.clientY);

/**
 * Hears a finger that moves sideways over a grid, and says whether it went towards the line's end
 * (-1) or its start (1). Touch events go on while the page scrolls, so no style is needed.
 */
export function onSwipe(
  calendar: HTMLElement,
  isDragging: () => boolean,
  page: (direction: -1 | 1) => void,
): void {
  let start: { grid: Element; left: number; touch: Touch } | undefined;

  const begin = ({ target, touches }: TouchEvent) => {
    const grid = (target as Element).closest('[data-slot=grid]');
    // In a page that is zoomed in, the finger pans.
    const isZoomed = (visualViewport?.scale ?? 1) > MAX_SCALE;
    const canSwipe = touches.length === 1 && !isZoomed && !isDragging();
    start =
      grid && canSwipe && !grid.closest('[data-vertical]')
        ? { grid, left: grid.getBoundingClientRect().left, touch: touches[0] }
        : undefined;
  };

  // Where the styles forbid sideways panning, Chrome still flings unseen, and drops the next tap.
  const move = (event: TouchEvent) => {
    if (!start || !event.cancelable || !isSideways(start.touch, event.touches[0])) return;
    if (getComputedStyle(start.grid).touchAction.startsWith('pan-y')) event.preventDefault();
  };

  const end = ({ changedTouches: [touch] }: TouchEvent) => {
    if (!start) return;
    const { grid, left, touch: first } = start;
    start = undefined;
    const sideways = touch.clientX - first.clientX;
    // If the grid has moved, the finger scrolled something around it.
    const hasScrolled = Math.abs(grid.getBoundingClientRect().left - left) > 1;
    if (Math.abs(sideways) < MIN_DISTANCE || !isSideways(first, touch) || hasScrolled) return;
    const forward = getComputedStyle(grid).direction === 'rtl' ? sideways > 0 : sideways < 0;
    page(forward ? 1 : -1);
  };

  calendar.addEventListener('touchstart', begin, { passive: true });
  calendar.addEventListener('touchmove', move, { passive: false });
  calendar.addEventListener('touchend', end);
}
