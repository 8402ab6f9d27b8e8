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
 * Keeps a popup beside its anchor and within the viewport, and returns the way to stop. It calls
 * `show` once the styles are set.
 *
 * CSS anchors are tried first, and the result is measured. Browsers lack them, or misplace them in a
 * scrolled page (WebKit) or a transformed element (Firefox). A script then takes over.
 */
export function placePopup(
  popup: HTMLElement,
  anchor: HTMLElement,
  styles: PopupStyles,
  placement: Placement,
  show: () => void,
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
    if (!isPlacing || release || !anchor.getClientRects().length) return;
    if (isInPlace(popup, anchor, onScreen(side), alignment && onScreen(alignment))) return;
    release = () => undefined;
    styles.set({
      // A stylesheet's `anchor-size()` needs the anchor, which is about to go.
      'min-width': styles.inStylesheet ? `${anchor.offsetWidth}px` : computed.minWidth,
      'position-anchor': 'initial',
      'position-area': 'none',
      'position-try-fallbacks': 'none',
      // Near the right edge, months would wrap, and it would be measured too narrow.
      inset: '0 auto auto 0',
    });
    const { left, top, bottom } = anchor.getBoundingClientRect();
    const { offsetWidth: width, offsetHeight: height } = popup;
    // Until the library is here, the popup stands below or above its anchor.
    const x = Math.max(0, Math.min(left, popup.ownerDocument.documentElement.clientWidth - width));
    const y = Math.max(0, bottom + height > innerHeight ? top - height : bottom);
    styles.set({ inset: `${y}px auto auto ${x}px` });
    void import('./float-popup.js').then(({ floatPopup }) => {
      if (isPlacing) release = floatPopup(popup, anchor, styles, onScreen(side), alignment);
    });
  };
  // Anchors follow a scroll or a resize only when the frame is drawn.
  const verifyLater = () => requestAnimationFrame(() => setTimeout(verify));
  const stopListening = listen(window, { scroll: verifyLater, resize: verifyLater }, true);
  // A popup that grows may no longer fit, and WebKit does not always move it.
  const sizes = globalThis.ResizeObserver && new ResizeObserver(verifyLater);
  sizes?.observe(popup);
  show();
  verify();

  return () => {
    isPlacing = false;
    stopListening();
    sizes?.disconnect();
    release?.();
    anchor.style.setProperty('anchor-name', ownName);
  };
}

/**
 * Whether a popup stands where it is wanted. Along an axis with no room for that, it may be anywhere
 * in the viewport where it meets its anchor.
 */
function isInPlace(popup: HTMLElement, anchor: HTMLElement, side: string, alignment = ''): boolean {
  const box = popup.getBoundingClientRect();
  const field = anchor.getBoundingClientRect();
  const { marginTop, marginLeft } = getComputedStyle(popup);
  const { clientWidth, clientHeight } = popup.ownerDocument.documentElement;
  const zoom = box.width / popup.offsetWidth;
  const holds = (from: 'top' | 'left', to: 'bottom' | 'right', margin: string, room: number) => {
    const gap = parseFloat(margin) * zoom;
    const size = box[to] - box[from];
    const [first, last] =
      side === from || side === to
        ? [field[from] - gap - size, field[to] + gap]
        : [field[from] + gap, field[to] - gap - size];
    const wanted = [side, alignment].includes(from)
      ? first
      : [side, alignment].includes(to)
        ? last
        : (first + last) / 2;
    const fits = (start: number) => start > -SLACK && start + size < room + SLACK;
    const places = fits(wanted) ? [wanted] : [first, last];
    return fits(box[from]) && places.some((start) => Math.abs(box[from] - start) < SLACK);
  };
  return (
    holds('top', 'bottom', marginTop, Math.min(innerHeight, clientHeight)) &&
    holds('left', 'right', marginLeft, clientWidth)
  );
}
