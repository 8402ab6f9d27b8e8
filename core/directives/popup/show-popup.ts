import { afterEveryRender } from '@angular/core';
import { onPressOutside } from '../../dom/listen.js';
import type { Placement } from '../../state/options/placement.js';
import type { FieldElements } from '../field/field-elements.js';
import { placePopup } from './place-popup.js';
import { PopupStyles } from './popup-styles.js';

/** What differs between the calendar's popup and the list of times. */
export interface PopupSetup {
  readonly placement: Placement;
  readonly classes?: string | null;
  /** Styles for a popup that no stylesheet places. */
  readonly defaultStyles?: Record<string, string>;
  /** Where a sheet is wanted, says whether the popup has become one, and so stands apart from its field. */
  becomesSheet?(styles: PopupStyles): boolean;
  /** What can be pressed without closing the popup. */
  inside(): readonly (HTMLElement | undefined)[];
  close(): void;
}

/**
 * Shows a popup in the top layer, beside its field, and returns the way to hide it. It listens
 * outside the popup only until then.
 */
export function showPopup(
  popup: HTMLElement,
  elements: FieldElements,
  setup: PopupSetup,
): () => void {
  const classes =
    setup.classes?.match(/\S+/g)?.filter((name) => !popup.classList.contains(name)) ?? [];
  popup.classList.add(...classes);
  // This hides it until it is in the top layer. WebKit would keep it within a transformed parent.
  if (hasTopLayer(popup)) popup.popover = 'manual';
  // While it is hidden, reading and setting styles costs little. It is laid out once, when shown.
  const anchor = elements.anchor();
  const styles = new PopupStyles(popup);
  if (!styles.inStylesheet) styles.set(setup.defaultStyles ?? {});

  const stops = [keepOnTop(popup, elements), onPressOutside(popup, setup.inside, setup.close)];
  const show = () => enterTopLayer(popup);
  // Whether it is a sheet may have to be measured.
  if (setup.becomesSheet) show();
  if (!setup.becomesSheet?.(styles)) {
    stops.push(
      placePopup(popup, anchor, styles, setup.placement, show),
      onScrolledAway(anchor, setup.close),
    );
  }
  return () => {
    for (const stop of stops) stop();
    styles.restore();
    popup.classList.remove(...classes);
  };
}

/** Test DOMs and older browsers have none. */
const hasTopLayer = (popup: HTMLElement) => !!popup.showPopover;

/** Says whether the popup was outside the top layer. */
function enterTopLayer(popup: HTMLElement): boolean {
  const isOutside = hasTopLayer(popup) && popup.isConnected && !popup.matches(':popover-open');
  if (isOutside) popup.showPopover();
  return isOutside;
}

/** An element that `@for` moves leaves the top layer and loses the focus. This gives both back. */
function keepOnTop(popup: HTMLElement, elements: FieldElements): () => void {
  let { focused } = elements;
  const watch = afterEveryRender(
    () =>
      enterTopLayer(popup) && elements.contains(focused) && focused?.focus({ preventScroll: true }),
    { injector: elements.injector },
  );
  const stopListening = elements.listen({ focusin: () => ({ focused } = elements) });
  return () => {
    watch.destroy();
    stopListening();
    popup.removeAttribute('popover');
  };
}

/** Hears an element that was in view leave it, by the page's scrolling or any box's. */
function onScrolledAway(element: HTMLElement, act: () => void): () => void {
  if (!globalThis.IntersectionObserver) return () => undefined;
  let wasInView = false;
  const observer = new IntersectionObserver((entries) => {
    for (const { isIntersecting } of entries) {
      if (wasInView && !isIntersecting) act();
      wasInView = isIntersecting;
    }
  });
  observer.observe(element);
  return () => observer.disconnect();
}
