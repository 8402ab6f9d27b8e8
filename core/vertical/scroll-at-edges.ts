import { listen } from '../dom/listen.js';
import type { DatepickerController } from '../state/datepicker-controller.js';

/** How close to the top or the bottom a dragged end starts to scroll the months, in pixels. */
const EDGE = 32;
/** The speed at the edge itself and beyond it, in pixels a millisecond. */
const TOP_SPEED = 0.6;

/**
 * Scrolls the months while an end of a range is dragged near the top or the bottom, since the finger
 * that drags cannot also scroll. Returns the way to stop listening.
 */
export function scrollAtEdges(element: HTMLElement, controller: DatepickerController): () => void {
  let stopDrag: (() => void) | undefined;
  const pointerdown = (event: PointerEvent) => {
    stopDrag?.();
    const isOnEnd = (event.target as Element).closest('[data-range-start], [data-range-end]');
    if (isOnEnd && !controller.anchor()) stopDrag = followDrag(element, controller, event);
  };
  const stopListening = listen(element, { pointerdown }, true);
  return () => {
    stopListening();
    stopDrag?.();
  };
}

function followDrag(
  element: HTMLElement,
  { anchor, calendar }: DatepickerController,
  pointer: PointerEvent,
): () => void {
  let lastTime: number | undefined;
  let frame = requestAnimationFrame(function step(time) {
    const { clientX, clientY } = pointer;
    const { top, bottom } = element.getBoundingClientRect();
    const depth = (distance: number) => Math.min(Math.max(1 - distance / EDGE, 0), 1);
    const speed = (depth(bottom - clientY) - depth(clientY - top)) * TOP_SPEED;
    // The range has an anchor from the moment that the press becomes a drag.
    if (speed && anchor()) {
      element.scrollBy({ top: speed * (time - (lastTime ?? time)), behavior: 'instant' });
      // A finger that holds still is told nothing of the days that pass under it.
      const under = (element.getRootNode() as Document).elementFromPoint(clientX, clientY);
      const day = under?.closest<HTMLElement>('[data-date]')?.dataset['date'];
      if (day) calendar.pointAt(calendar.cellOf(day));
    }
    lastTime = time;
    frame = requestAnimationFrame(step);
  });

  const stop = () => {
    cancelAnimationFrame(frame);
    stopListening();
  };
  const stopListening = listen(
    element.ownerDocument,
    { pointermove: (event) => (pointer = event), pointerup: stop, pointercancel: stop },
    true,
  );
  return stop;
}
