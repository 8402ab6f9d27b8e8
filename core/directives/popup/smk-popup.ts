import {
  afterNextRender,
  computed,
  Directive,
  effect,
  inject,
  NgZone,
  signal,
  untracked,
} from '@angular/core';
import { listen } from '../../dom/listen.js';
import { swallow } from '../../dom/swallow.js';
import { type Placement, readPlacement } from '../../state/options/placement.js';
import { lockScroll } from './lock-scroll.js';
import { PickerDirective } from './picker-directive.js';
import { isOwnKey, isTab, tabWithin } from './popup-keys.js';
import type { PopupStyles } from './popup-styles.js';
import { showPopup } from './show-popup.js';

/** A phone, upright or on its side. */
const PHONE = '(max-width: 30rem), (max-height: 30rem) and (pointer: coarse)';

/**
 * The dialog that holds the calendar: above everything, beside the field, and holding the focus. In
 * an `inline` picker it is a labelled group that stays in the page.
 *
 * @attribute data-sheet The popup is shown as a sheet at the edge of the screen.
 */
@Directive({
  selector: '[smkPopup]',
  exportAs: 'smkPopup',
  host: {
    '[attr.id]': 'elements.id + "-popup"',
    '[attr.data-slot]': 'isInline() ? "inline" : "popup"',
    '[attr.data-sheet]': 'flag(isSheet())',
    '[attr.role]': 'isInline() ? "group" : "dialog"',
    '[attr.aria-modal]': 'elements.trapsFocus() || null',
    '[attr.aria-label]': 'elements.host.ariaLabel() ?? controller.message("calendar")',
    '[attr.aria-labelledby]': 'elements.labelledBy()',
    '[attr.aria-describedby]': 'isInline() ? elements.describedBy() : null',
    '[attr.aria-disabled]': 'controller.disabled() || null',
    // A click on the dialog's background then keeps the focus, and Escape, inside it.
    '[attr.tabindex]': 'isInline() ? null : -1',
    '[style.display]': 'controller.showsCalendar() ? null : "none"',
    '(keydown)': 'press($event)',
    '(click)': 'isBeside($event) ? controller.close() : null',
  },
})
export class SmkPopup extends PickerDirective {
  readonly #zone = inject(NgZone);
  readonly #resizes = signal(0);

  /** Whether the open popup should be a sheet at the screen's edge. The stylesheet makes it one. */
  readonly isSheet = computed(() => {
    const sheet = this.controller.isOpen() && (this.controller.options.sheet ?? PHONE);
    this.#resizes();
    return typeof sheet === 'string' ? !!globalThis.matchMedia?.(sheet).matches : sheet;
  });

  constructor() {
    super();
    const { controller, element } = this;
    const { life, injector } = this.elements;
    // A click in a native popup does not reach a row or a menu around the control either. This
    // listener stays, since the popup may be destroyed while its click is still on the way.
    element.addEventListener('click', (event) => this.isInline() || event.stopPropagation());
    effect((onCleanup) => {
      if (!controller.isOpen()) return;
      const { options } = controller;
      const setup = [
        readPlacement(options, controller.context().report),
        options.popupClass,
        this.isSheet(),
      ] as const;
      let hide: (() => void) | undefined;
      const showing = untracked(() =>
        afterNextRender({ write: () => (hide = this.#show(...setup)) }, { injector }),
      );
      onCleanup(() => {
        showing.destroy();
        hide?.();
        // Being disabled closes the popup too, in the middle of change detection. The app hears after.
        queueMicrotask(() => life.destroyed || controller.isOpen() || controller.close());
      });
    });
  }

  /** @internal */
  protected isInline(): boolean {
    return !!this.controller.options.inline;
  }

  protected press(event: KeyboardEvent): void {
    const { controller } = this;
    const isOpen = controller.isOpen();
    if (event.key === 'Escape' && (isOpen || controller.anchor())) {
      swallow(event);
      controller.cancel();
    } else if (isTab(event) && isOpen) {
      tabWithin(this.element, event, this.elements.trapsFocus());
    } else if (isOwnKey(event, isOpen)) {
      event.stopPropagation();
    }
  }

  /** @internal A click on a backdrop that the popup draws is reported as one on the popup. */
  protected isBeside({ target, detail, clientX: x, clientY: y }: MouseEvent): boolean {
    if (target !== this.element || !detail) return false;
    const { left, right, top, bottom } = this.element.getBoundingClientRect();
    return x < left || x > right || y < top || y > bottom;
  }

  #show(placement: Placement, classes: string | null | undefined, isSheet: boolean): () => void {
    const { controller, element, elements } = this;
    // The focus can be in the field or on its buttons too. Tab leads from there into the popup.
    const keydown = (event: KeyboardEvent) => {
      const entersPopup = !event.shiftKey && !element.contains(event.target as Node);
      if (event.key === 'Tab' && entersPopup) event.stopPropagation();
    };
    const stops = [
      elements.listen({ keydown }),
      elements.closeOnEscape(),
      listen(window, { resize: () => this.#resizes.update((count) => count + 1) }),
    ];
    const becomesSheet = ({ inStylesheet }: PopupStyles) => {
      // A stylesheet that leaves the placing to the core may have a sheet of its own, or none.
      const covers = inStylesheet || this.#spansBottomEdge();
      if (covers) stops.push(lockScroll(element.ownerDocument));
      return covers;
    };
    const hide = showPopup(element, elements, {
      placement,
      classes,
      // A margin counts towards whether it fits.
      defaultStyles: { 'max-height': 'calc(100dvh - 1rem)' },
      becomesSheet: isSheet ? becomesSheet : undefined,
      inside: () => [elements.trigger, ...(elements.modal() ? [] : elements.fieldParts())],
      close: () => this.#zone.run(() => controller.close()),
    });
    return () => [hide, ...stops].forEach((stop) => stop());
  }

  #spansBottomEdge(): boolean {
    const { left, right, bottom } = getComputedStyle(this.element);
    return [left, right, bottom].every((inset) => inset === '0px');
  }
}
