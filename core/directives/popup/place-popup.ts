import { listen } from '../../dom/listen.js';
import { newId } from '../../dom/new-id.js';
import type { Placement } from '../../state/options/placement.js';
import type { PopupStyles } from './popup-styles.js';

const OPPOSITE: Record<string, string> = {
  top: 'bottom',
  bottom: 'top',
  left: 'right',
  right: 'left',
};
/** Rounding may put an edge this many pixels off. */
const SLACK = 1.5;

/**
 * Keeps a popup beside its anchor and within the viewport, and returns the way to stop.
 *
 * CSS anchors are tried first, and the result is measured. Browsers lack them, or misplace them in a
 * scrolled page (WebKit) or a transformed element (Firefox). A script then takes over.
 */
export function placePopup(
  popup: HTMLElement,
  anchor: HTMLElement,
  styles: PopupStyles,
  placement: Placement,
): () => void {
  const { side, alignment, gap } = placement;
  const computed = getComputedStyle(popup);
  const start = styles.isRightToLeft ? 'right' : 'left';
  const onScreen = (edge: string) => ({ start, end: OPPOSITE[start] })[edge] ?? edge;
  const isBeside = side === 'start' || side === 'end';
  const space = gap === undefined ? isBeside && computed.marginTop : `${gap}px`;
  const name = `--${newId()}`;
  const ownName = anchor.style.getPropertyValue('anchor-name');
  anchor.style.setProperty('anchor-name', ownName ? `${ownName}, ${name}` : name);
  styles.set({
    inset: 'auto',
    'min-width': undefined,
    margin: space && (isBeside ? `0 ${space}` : `${space} 0`),
    'position-anchor': name,
    'position-area': `${onScreen(side)} span-${alignment ? OPPOSITE[onScreen(alignment)] : 'all'}`,
    'position-try-fallbacks': 'flip-block, flip-inline, flip-block flip-inline',
  });

  let isPlacing = true;
  let release: (() => void) | undefined;
  const verify = () => {
    if (!isPlacing || release || !anchor.getClientRects().length || touches(popup, anchor)) return;
    release = () => undefined;
    const { left, top, bottom } = anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = popup;
    // Until the library is here, the popup stands below or above its anchor.
    const x = Math.max(0, Math.min(left, innerWidth - width));
    const y = Math.max(0, bottom + height > innerHeight ? top - height : bottom);
    styles.set({
      // A stylesheet's `anchor-size()` needs the anchor, which is about to go.
      'min-width': styles.inStylesheet ? `${anchor.offsetWidth}px` : computed.minWidth,
      'position-anchor': 'initial',
      'position-area': 'none',
      'position-try-fallbacks': 'none',
      inset: `${y}px auto auto ${x}px`,
    });
    void import('./float-popup.js').then(({ floatPopup }) => {
      if (isPlacing) release = floatPopup(popup, anchor, styles, onScreen(side), alignment);
    });
  };
  // Anchors follow a scroll or a resize only when the frame is drawn.
  const verifyLater = () => requestAnimationFrame(() => setTimeout(verify));
  const stopListening = listen(window, { scroll: verifyLater, resize: verifyLater }, true);
  verify();

  return () => {
    isPlacing = false;
    stopListening();
    release?.();
    anchor.style.setProperty('anchor-name', ownName);
  };
}

/** Whether a popup is whole in the viewport, its margin away from its anchor, and aligned with it. */
function touches(popup: HTMLElement, anchor: HTMLElement): boolean {
  const box = popup.getBoundingClientRect();
  const field = anchor.getBoundingClientRect();
  const { marginTop, marginLeft } = getComputedStyle(popup);
  const zoom = box.width / popup.offsetWidth;
  const fits = (from: 'top' | 'left', to: 'bottom' | 'right', margin: string, size: number) => {
    const isNear = (distance: number) => Math.abs(distance) < SLACK;
    const gap = parseFloat(margin) * zoom;
    const [before, after] = [box[from] - field[from], box[to] - field[to]];
    const meetings = [
      box[from] - field[to] - gap,
      field[from] - box[to] - gap,
      before - gap,
      after + gap,
      before + after,
    ];
    return box[from] > -SLACK && box[to] < size + SLACK && meetings.some(isNear);
  };
  return (
    fits('top', 'bottom', marginTop, innerHeight) && fits('left', 'right', marginLeft, innerWidth)
  );
}
