import { newId } from '../../dom/new-id.js';

/**
 * Shows a popup in the top layer, beside its anchor and within the viewport, and returns the way
 * to hide it. The styles are set as properties, which a strict content security policy allows.
 */
export function placePopup(popup: HTMLElement, anchor: HTMLElement): () => void {
  const set = (styles: Record<string, string>) => {
    for (const name in styles) popup.style.setProperty(name, styles[name]);
  };
  const name = `--${newId()}`;
  // These are set before anything is measured, so that the popup is laid out only once.
  anchor.style.setProperty('anchor-name', name);
  set({
    position: 'fixed',
    inset: 'auto',
    'box-sizing': 'border-box',
    'max-width': '100vw',
    // A margin counts towards whether it fits.
    'max-height': 'calc(100dvh - 1rem)',
    overflow: 'auto',
    'position-anchor': name,
    'position-area': 'self-block-end span-self-inline-end',
    // The last place covers the anchor, and always fits. Browsers need try no more than five.
    'position-try-fallbacks': 'flip-block, flip-inline, flip-block flip-inline, bottom, span-all',
    'position-visibility': 'always',
  });
  // Test DOMs and older browsers have no top layer.
  if (popup.showPopover) {
    popup.popover = 'manual';
    popup.showPopover();
  }

  let release: (() => void) | undefined;
  let shown = true;
  if (!canAnchor(popup, anchor) && anchor.getClientRects().length) {
    // Until the library is here, the popup stands below its anchor.
    const { left, bottom } = anchor.getBoundingClientRect();
    set({
      'position-anchor': '',
      'position-area': '',
      'position-try-fallbacks': '',
      left: `${left}px`,
      top: `${bottom}px`,
    });
    void import('./float-popup.js').then(({ floatPopup }) => {
      if (shown) release = floatPopup(popup, anchor);
    });
  }

  return () => {
    shown = false;
    release?.();
    anchor.style.removeProperty('anchor-name');
    popup.removeAttribute('popover');
  };
}

/** Firefox has anchors, but misplaces them in a transformed element and against the page's direction. */
function canAnchor(popup: HTMLElement, anchor: HTMLElement | null): boolean {
  if (!globalThis.CSS?.supports?.('position-area', 'self-block-end')) return false;
  const page = popup.ownerDocument.documentElement;
  for (; anchor; anchor = anchor.offsetParent as HTMLElement | null) {
    const { transform, translate } = getComputedStyle(anchor);
    if (transform !== 'none' || translate !== 'none') return false;
  }
  return getComputedStyle(popup).direction === getComputedStyle(page).direction;
}
