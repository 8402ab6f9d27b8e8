import { afterRenderEffect, Directive, inject, NgZone, signal, untracked } from '@angular/core';
import { showPopup } from '../directives/popup/show-popup.js';
import { swallow } from '../dom/swallow.js';
import { type Placement, readPlacement } from '../state/options/placement.js';
import { SmkTimepicker } from './smk-timepicker.js';
import { TimeDirective } from './time-directive.js';

/** A scroll by more than this many entries is a jump. */
const LONGEST_STEP = 1.5;

/**
 * The list of times. It opens next to the field, on top of the page, and is scrolled to the field's
 * time.
 */
@Directive({
  selector: '[smkTimeList]',
  host: {
    role: 'listbox',
    // A browser's translation would replace the text nodes, and old times would stay.
    translate: 'no',
    '[attr.data-slot]': 'slot("popup")',
    // Browsers make a scrolling box a tab stop.
    tabindex: '-1',
    '[attr.id]': 'elements.id + "-popup"',
    '[attr.aria-label]': 'elements.host.ariaLabel() ?? controller.rules().say("time")',
    '[attr.aria-labelledby]': 'elements.labelledBy()',
    '[style.display]': 'controller.isOpen() ? null : "none"',
    // The focus stays in the input.
    '(mousedown)': '$event.preventDefault()',
    '[attr.aria-activedescendant]': 'activeId()',
    '(keydown)': 'elements.inputs()[0]?.behaviour?.press($event)',
    '(blur)': 'controller.isOpen() && controller.finish()',
  },
})
export class SmkTimeList extends TimeDirective {
  readonly #zone = inject(NgZone);
  readonly #timeElements = inject(SmkTimepicker).smkElements;
  /** The list takes the focus and the keys where the app has hidden its input. */
  readonly #hasFocus = signal(false);

  constructor() {
    super();
    const { isOpen, choices, options } = this.controller;
    // A label around the field would open the list again. This listener stays, since the list is
    // destroyed while its click is still on the way.
    this.element.addEventListener('click', swallow);
    afterRenderEffect((onCleanup) => {
      if (!isOpen()) return;
      const setup = [readPlacement(options, options.report), options.popupClass] as const;
      onCleanup(untracked(() => this.#show(...setup)));
    });
    afterRenderEffect(() => {
      const target = isOpen() && (choices.active() ?? choices.nearest());
      if (target) this.#reveal(target.index);
    });
  }

  /** @internal */
  protected activeId(): string | null {
    return this.#hasFocus() ? this.#timeElements.activeId() : null;
  }

  #show(placement: Placement, classes?: string | null): () => void {
    const { controller, elements } = this;
    const hide = showPopup(this.element, elements, {
      placement,
      classes,
      inside: () => [...elements.fieldParts(), elements.trigger],
      close: () => this.#zone.run(() => controller.close()),
    });
    const opener = elements.focused;
    this.#hasFocus.set(elements.input?.checkVisibility?.({ visibilityProperty: true }) === false);
    if (this.#hasFocus()) this.element.focus({ preventScroll: true });
    return () => {
      const { activeElement, body } = this.element.ownerDocument;
      const isFocusLost = activeElement === body || elements.focused === this.element;
      if (untracked(this.#hasFocus) && isFocusLost) opener?.focus();
      hide();
      // If the field was disabled, the app has not heard yet that its list is gone.
      queueMicrotask(() => elements.life.destroyed || controller.isOpen() || controller.close());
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
    list.scrollTop =
      Math.abs(nearest - list.scrollTop) > height * LONGEST_STEP ? top - room / 2 : nearest;
  }
}
