// This file is loaded only where CSS anchors fail. Of the core it imports only types, since a module
// that it shared with the rest would become one more chunk in every app.
import {
  autoUpdate,
  computePosition,
  flip,
  offset,
  type Placement,
  type Platform,
  platform,
  shift,
} from '@floating-ui/dom';
import type { PopupStyles } from './popup-styles.js';

/** The library's names for the alignments. It mirrors `start` and `end` by itself. */
const ALIGNMENTS: Record<string, string> = {
  start: '-start',
  end: '-end',
  top: '-start',
  bottom: '-end',
};

/** Keeps a popup on one side of its anchor, and returns the way to stop. */
export function floatPopup(
  popup: HTMLElement,
  anchor: HTMLElement,
  styles: PopupStyles,
  side: string,
  alignment = '',
): () => void {
  const isBeside = side === 'left' || side === 'right';
  let isPlacing = true;
  const stop = autoUpdate(anchor, popup, async () => {
    // It is measured where it has all the room. Squeezed at an edge, it would grow with each move.
    styles.set({ inset: '0 auto auto 0' });
    const computed = getComputedStyle(popup);
    const [marginTop, marginLeft] = [computed.marginTop, computed.marginLeft].map(parseFloat);
    const { zoom, zoomed } = zoomOf(popup);
    const { x, y } = await computePosition(anchor, popup, {
      strategy: 'fixed',
      placement: (side + (ALIGNMENTS[alignment] ?? '')) as Placement,
      platform: zoomed,
      middleware: [
        offset((isBeside ? marginLeft : marginTop) * zoom),
        flip({
          // A centred popup is shifted along its side, and does not leave it.
          crossAxis: alignment ? 'alignment' : false,
          fallbackAxisSideDirection: isBeside ? 'end' : 'none',
        }),
        shift({ crossAxis: true }),
      ],
    });
    // The library places the border box, and `inset` places the margin box.
    const inset = `${y / zoom - marginTop}px auto auto ${x / zoom - marginLeft}px`;
    if (isPlacing) styles.set({ inset });
  });
  return () => {
    isPlacing = false;
    stop();
  };
}

/**
 * The library does not know CSS `zoom`. Browsers that have `currentCSSZoom` measure boxes in the
 * viewport's pixels, so the popup's size is scaled. Older ones measure in the zoomed element's, so
 * the viewport is. They leave the page's scrolling unscaled, which shifts the anchor.
 */
function zoomOf(popup: HTMLElement): { zoom: number; zoomed: Platform } {
  const zoom = popup.currentCSSZoom ?? 1;
  let ownPixels = 1;
  if (!popup.currentCSSZoom) {
    for (let node: Element | null = popup; node; node = node.parentElement) {
      ownPixels *= parseFloat(getComputedStyle(node).zoom) || 1;
    }
  }
  const zoomed: Platform = {
    ...platform,
    getDimensions: () => ({ width: popup.offsetWidth * zoom, height: popup.offsetHeight * zoom }),
    async getElementRects(options) {
      const { reference, floating } = await platform.getElementRects.call(this, options);
      const shift = 1 - 1 / ownPixels;
      const [x, y] = [reference.x + scrollX * shift, reference.y + scrollY * shift];
      return { floating, reference: { ...reference, x, y } };
    },
    async getClippingRect(options) {
      const { x, y, width, height } = await platform.getClippingRect.call(this, options);
      return { x, y, width: width / ownPixels, height: height / ownPixels };
    },
  };
  return { zoom, zoomed };
}
