import {
  afterNextRender,
  Directive,
  effect,
  inject,
  Injector,
  NgZone,
  untracked,
} from '@angular/core';
import { listen } from './listen.js';
import { PickerPart } from './picker-part.js';
import { placePopup } from './place-popup.js';
import { swallow } from './swallow.js';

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
    '[attr.aria-label]': 'host.ariaLabel() ?? controller.message("calendar")',
    '[attr.aria-labelledby]': 'labelledBy()',
    '[attr.aria-describedby]': 'isInline() ? describedBy() : null',
    // A click on the dialog's background then keeps the focus, and Escape, inside it.
    '[attr.tabindex]': 'isInline() ? null : -1',
    '[style.display]': 'controller.showsCalendar() ? null : "none"',
    '(keydown)': 'press($event)',
  },
})
export class SmkPopup extends PickerPart {
  private readonly zone = inject(NgZone);

  constructor() {
    super();
    const injector = inject(Injector);
    effect((onCleanup) => {
      if (!this.controller.isOpen()) return;
      let hide: (() => void) | undefined;
      const showing = untracked(() =>
        afterNextRender({ write: () => (hide = this.show()) }, { injector }),
      );
      onCleanup(() => {
        showing.destroy();
        hide?.();
      });
    });
  }

  protected isInline(): boolean {
    return !!this.controller.options.inline;
  }

  protected press(event: KeyboardEvent): void {
    const { controller, element } = this;
    if (event.key === 'Escape' && (controller.isOpen() || controller.anchor())) {
      swallow(event);
      controller.cancel();
    } else if (event.key === 'Tab' && controller.isOpen()) {
      const stops = [...element.querySelectorAll<HTMLElement>('*')].filter(isTabStop);
      if (event.shiftKey) stops.reverse();
      const { focused } = this.elements;
      if (focused !== stops.at(-1) && focused !== element) return;
      swallow(event);
      stops[0]?.focus();
    }
  }

  /** Shows the popup, and listens for a press elsewhere only for as long as it is open. */
  private show(): () => void {
    const { element, elements } = this;
    const { field, input, trigger, host } = elements;
    const hide = placePopup(element, field ?? input ?? trigger ?? host);
    const dismiss = (event: PointerEvent) => {
      const path = event.composedPath();
      // A press on the backdrop is reported as one on the popup.
      const { left, right, top, bottom } = element.getBoundingClientRect();
      const { clientX: x, clientY: y } = event;
      const onBackdrop = path[0] === element && (x < left || x > right || y < top || y > bottom);
      const kept = [element, trigger, !elements.modal() && (field ?? input)];
      if (onBackdrop || !kept.some((node) => node && path.includes(node))) {
        this.zone.run(() => this.controller.close());
      }
    };
    const stopListening = listen(element.ownerDocument, { pointerdown: dismiss }, true);
    return () => {
      stopListening();
      hide();
    };
  }
}

const isTabStop = (element: HTMLElement) =>
  element.tabIndex >= 0 &&
  !element.matches(':disabled, a:not([href])') &&
  (element.checkVisibility?.({ visibilityProperty: true }) ?? true);
