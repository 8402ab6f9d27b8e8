import { afterNextRender, type Injector, signal, untracked } from '@angular/core';
import type { DatepickerController } from '../../state/datepicker-controller.js';
import { focusedNear, isFocusVisible } from '../../dom/focus.js';
import { newId } from '../../dom/new-id.js';

/** The elements that one picker's directives stand on, and the focus between them. */
export class Elements {
  /** The stem of this picker's ids. */
  readonly id = newId();
  /** The fields in the order of their creation, each with its id. */
  readonly fields = signal<readonly { element: HTMLInputElement; id(): string }[]>([]);
  readonly hasLabel = signal(false);
  readonly hasError = signal(false);
  readonly focusVisible = signal(false);
  /** Whether the open popup holds the focus. It does not while a field opened it by focus. */
  readonly modal = signal(true);
  field?: HTMLElement;
  trigger?: HTMLElement;
  calendar?: HTMLElement;
  /** Set while the focus is being moved, which must not open the popup or start another move. */
  moving = false;
  /** What opened the popup, and gets the focus back. */
  #opener?: HTMLElement | null;

  constructor(
    readonly host: HTMLElement,
    private readonly controller: DatepickerController,
    private readonly injector: Injector,
  ) {}

  get input(): HTMLInputElement | undefined {
    return this.fields()[0]?.element;
  }

  /** The cell that has the grid's tab stop. */
  get activeCell(): HTMLElement | null | undefined {
    return this.calendar?.querySelector<HTMLElement>('[data-slot=cell][tabindex="0"]');
  }

  get focused(): HTMLElement | null {
    return focusedNear(this.host);
  }

  focus(element: HTMLElement | null | undefined, options?: FocusOptions): void {
    this.moving = true;
    element?.focus(options);
    this.moving = false;
  }

  /** Focuses the calendar if it is shown, once the pending changes are drawn, or else the field. */
  focusPicker(options?: FocusOptions): void {
    if (!this.controller.showsCalendar()) return (this.input ?? this.trigger)?.focus(options);
    this.modal.set(true);
    this.focus(this.activeCell, options);
    afterNextRender(() => this.focus(this.activeCell, options), { injector: this.injector });
  }

  /** Opens the popup on behalf of an element. Safari's buttons take no focus to tell it by. */
  openFrom(opener: HTMLElement, modal = true): void {
    if (this.controller.isOpen()) return;
    this.#opener = opener;
    this.modal.set(modal);
    this.controller.open();
  }

  opened(): void {
    this.#opener ??= this.focused;
    if (this.modal()) this.focusPicker();
  }

  closed(): void {
    const { focused } = this;
    const opener = this.#opener;
    const { body } = this.host.ownerDocument;
    this.#opener = null;
    this.modal.set(true);
    if (this.moving || (focused && focused !== body && !this.calendar?.contains(focused))) return;
    const takesFocus = (element?: HTMLElement | null) =>
      element?.isConnected && !element.matches('body, :disabled');
    this.focus([opener, this.trigger, this.input].find(takesFocus));
  }

  entered({ target }: FocusEvent): void {
    this.focusVisible.set(isFocusVisible(target as Element));
  }

  /** Moving between the field and the popup is not leaving. */
  left({ relatedTarget, target }: FocusEvent): void {
    if (this.host.contains(relatedTarget as Node | null)) return;
    const leave = () => {
      this.focusVisible.set(false);
      // The focus is on its way elsewhere, and closing must not bring it back.
      this.moving = true;
      if (relatedTarget) this.controller.close();
      this.moving = false;
      if (!this.controller.isOpen()) this.controller.markTouched();
    };
    if (relatedTarget || !this.calendar?.contains(target as Node)) return untracked(leave);
    // A cell that is being removed loses the focus too, and another gets it in a moment.
    queueMicrotask(() => this.host.isConnected && (this.host.contains(this.focused) || leave()));
  }
}
