import { autoUpdate, computePosition, flip, shift } from '@floating-ui/dom';

/** Keeps a popup beside its anchor where CSS cannot. This file is loaded only there. */
export function floatPopup(popup: HTMLElement, anchor: HTMLElement): () => void {
  return autoUpdate(anchor, popup, async () => {
    const { x, y } = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement: 'bottom-start',
      middleware: [flip(), shift({ crossAxis: true })],
    });
    // The library places the border box, and `left` and `top` place the margin box.
    const { marginLeft, marginTop } = getComputedStyle(popup);
    const below = y >= anchor.getBoundingClientRect().top;
    const gap = parseFloat(marginTop);
    const room = innerHeight - popup.offsetHeight;
    popup.style.left = `${x - parseFloat(marginLeft)}px`;
    popup.style.top = `${Math.max(0, Math.min(room, y + (below ? gap : -gap))) - gap}px`;
  });
}
