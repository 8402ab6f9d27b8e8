import { afterRenderEffect, Directive, inject, NgZone, untracked } from '@angular/core';
import { placePopup } from '../directives/popup/place-popup.js';
import { onPressOutside } from '../dom/listen.js';
import { TimeDirective } from './time-directive.js';

/** The list of times: above everything, beside the field, and scrolled to the field's time. */
@Directive({
  selector: '[smkTimeList]',
  host: {
    role: 'listbox',
    '[attr.data-slot]': 'slot("popup")',
    // Browsers make a scrolling box a tab stop.
    tabindex: '-1',
    '[attr.id]': 'elements.id + "-popup"',
    '[attr.aria-label]': 'elements.host.ariaLabel() ?? controller.rules().say("time")',
    '[attr.aria-labelledby]': 'elements.labelledBy()',
    '[style.display]': 'controller.isOpen() ? null : "none"',
    // The focus stays in the input.
    '(mousedown)': '$event.preventDefault()',
  },
})
export class SmkTimeList extends TimeDirective {
  readonly #zone = inject(NgZone);

  constructor() {
    super();
    const { isOpen, choices } = this.controller;
    afterRenderEffect((onCleanup) => {
      if (isOpen()) onCleanup(untracked(() => this.#show()));
    });
    afterRenderEffect(() => {
      const target = isOpen() && (choices.active() ?? choices.nearest());
      if (target) this.#reveal(target.index);
    });
  }

  #show(): () => void {
    const { element, controller } = this;
    const { box, input, trigger, hostElement, life } = this.elements;
    const hide = placePopup(element, box ?? input ?? hostElement);
    // The stylesheet decides how much of a long list is in view.
    element.style.removeProperty('max-height');
    const stopListening = onPressOutside(
      element,
      () => [box, input, trigger],
      () => this.#zone.run(() => controller.close()),
    );
    return () => {
      stopListening();
      hide();
      // If the field was disabled, the app has not heard yet that its list is gone.
      queueMicrotask(() => life.destroyed || controller.isOpen() || controller.close());
    };
  }

  /** Scrolls only the list: a step brings a neighbour just into view, and a jump centres. */
  #reveal(index: number): void {
    const list = this.element;
    const option = list.querySelectorAll<HTMLElement>('[role=option]')[index];
    if (!option) return;
    const { offsetTop: top, offsetHeight: height } = option;
    const room = list.clientHeight - height;
    const nearest = Math.min(top, Math.max(top - room, list.scrollTop));
    list.scrollTop = Math.abs(nearest - list.scrollTop) > height * 1.5 ? top - room / 2 : nearest;
  }
}
