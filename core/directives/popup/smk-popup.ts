import {
  afterNextRender,
  Directive,
  effect,
  inject,
  Injector,
  NgZone,
  untracked,
} from '@angular/core';
import { listen, onPressOutside } from '../../dom/listen.js';
import { swallow } from '../../dom/swallow.js';
import { PickerDirective } from './picker-directive.js';
import { placePopup } from './place-popup.js';

/**
 * The dialog that holds the calendar: above everything, beside the field, and holding the focus.
 * In an `inline` picker it is a labelled group that stays in the page.
 */
@Directive({
  selector: '[smkPopup]',
  host: {
    '[attr.id]': 'elements.id + "-popup"',
    '[attr.data-slot]': 'isInline() ? "inline" : "popup"',
    '[attr.role]': 'isInline() ? "group" : "dialog"',
    '[attr.aria-modal]': 'controller.isOpen() && elements.modal() || null',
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

  constructor() {
    super();
    const injector = inject(Injector);
    const { life } = this.elements;
    effect((onCleanup) => {
      if (!this.controller.isOpen()) return;
      let hide: (() => void) | undefined;
      const showing = untracked(() =>
        afterNextRender({ write: () => (hide = this.#show()) }, { injector }),
      );
      onCleanup(() => {
        showing.destroy();
        hide?.();
        // Being disabled closes the popup too, in the middle of change detection. The app hears after.
        queueMicrotask(() => life.destroyed || this.controller.isOpen() || this.controller.close());
      });
    });
  }

  /** @internal */
  protected isInline(): boolean {
    return !!this.controller.options.inline;
  }

  protected press(event: KeyboardEvent): void {
    const { controller, element } = this;
    if (event.key === 'Escape' && (controller.isOpen() || controller.anchor())) {
      swallow(event);
      controller.cancel();
    } else if (event.key === 'Tab' && controller.isOpen() && this.elements.modal()) {
      const stops = [...element.querySelectorAll<HTMLElement>('*')].filter(isTabStop);
      if (event.shiftKey) stops.reverse();
      const { focused } = this.elements;
      if (focused !== stops.at(-1) && focused !== element) return;
      swallow(event);
      stops[0]?.focus();
    }
  }

  /** @internal A click on a backdrop that the popup draws is reported as one on the popup. */
  protected isBeside({ target, detail, clientX: x, clientY: y }: MouseEvent): boolean {
    const { left, right, top, bottom } = this.element.getBoundingClientRect();
    return target === this.element && !!detail && (x < left || x > right || y < top || y > bottom);
  }

  /** Shows the popup, and listens outside it only for as long as it is open. */
  #show(): () => void {
    const { controller, element, elements } = this;
    const { box, input, trigger, hostElement } = elements;
    const kept = () => [trigger, elements.modal() ? undefined : (box ?? input)];
    // The focus can be in the field or on its buttons too.
    const keydown = (event: KeyboardEvent) => {
      if (event.key === 'Escape' && !event.isComposing) this.#zone.run(() => this.press(event));
    };
    const stops = [
      placePopup(element, box ?? input ?? trigger ?? hostElement),
      onPressOutside(element, kept, () => this.#zone.run(() => controller.close())),
      listen(hostElement, { keydown }),
    ];
    return () => stops.forEach((stop) => stop());
  }
}

const isTabStop = (element: HTMLElement) =>
  element.tabIndex >= 0 &&
  !element.matches(':disabled, a:not([href])') &&
  (element.checkVisibility?.({ visibilityProperty: true }) ?? true);
