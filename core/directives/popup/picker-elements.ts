import { afterNextRender, NgZone, signal, untracked } from '@angular/core';
import { swallow } from '../../dom/swallow.js';
import type { DatepickerController } from '../../state/datepicker-controller.js';
import type { FieldMachine } from '../../state/field/field-machine.js';
import type { FieldPart } from '../../state/field/value-editor.js';
import { FieldElements } from '../field/field-elements.js';
import type { InputBehaviour, InputSetup } from '../field/input-behaviour.js';
import type { FieldHost } from '../host/field-host.js';
import { DateInputBehaviour } from './date-input-behaviour.js';

/** The elements of a date picker, and the focus between its field and its popup. */
export class PickerElements extends FieldElements {
  /** Whether the open popup holds the focus. It does not while a field opened it by focus. */
  readonly modal = signal(true);
  calendar?: HTMLElement;
  /** Set while the focus is being moved, which must not open the popup or start another move. */
  movingFocus = false;
  /** What opened the popup, and gets the focus back. */
  #opener?: HTMLElement | null;
  /** The pressed control that should have got the focus, as Safari's buttons do not. */
  #unfocused?: HTMLElement;

  constructor(
    host: FieldHost,
    hostElement: HTMLElement,
    readonly controller: DatepickerController,
  ) {
    super(host, hostElement, controller.machine);
  }

  toggleLabel(): string {
    return this.controller.message('openCalendar');
  }

  behaviourFor(input: InputSetup): InputBehaviour {
    return new DateInputBehaviour(this, input);
  }

  override end(part: FieldPart): FieldMachine | undefined {
    return this.controller.end(part);
  }

  /** Whether Tab stays in the open popup. */
  trapsFocus(): boolean {
    const { isOpen, options } = this.controller;
    return isOpen() && this.modal() && options.trapFocus !== false;
  }

  /** The cell that has the grid's tab stop. */
  get activeCell(): HTMLElement | null | undefined {
    return this.calendar?.querySelector<HTMLElement>('[data-slot=cell][tabindex="0"]');
  }

  focus(element: HTMLElement | null | undefined, options?: FocusOptions): void {
    this.movingFocus = true;
    element?.focus(options);
    this.movingFocus = false;
  }

  /** Focuses the calendar if it is shown, once the pending changes are drawn, or else the field. */
  focusPicker(options?: FocusOptions): void {
    if (!this.controller.showsCalendar()) return (this.input ?? this.trigger)?.focus(options);
    this.modal.set(true);
    this.focus(this.activeCell, options);
    afterNextRender(() => this.focus(this.activeCell, options), { injector: this.injector });
  }

  /** Opens the popup for an element. It is named, because a click does not focus Safari's buttons. */
  openFrom(opener: HTMLElement, modal = true): void {
    if (this.controller.isOpen()) return;
    this.#opener = opener;
    this.modal.set(modal);
    this.controller.open();
  }

  /** Moves the focus into the popup that has opened. */
  opened(): void {
    this.#opener ??= this.focused;
    if (this.modal()) this.focusPicker();
    // The popup hears Escape once it is drawn. On a busy page, the key can come before that.
    afterNextRender(this.closeOnEscape(), { injector: this.injector });
  }

  /** Closes the popup on Escape in the host or its inputs, and returns the way to stop. */
  closeOnEscape(): () => void {
    const { controller } = this;
    const keydown = (event: KeyboardEvent) => {
      if (event.key !== 'Escape' || event.isComposing || !controller.isOpen()) return;
      swallow(event);
      this.injector.get(NgZone).run(() => controller.cancel());
    };
    return this.listen({ keydown });
  }

  /** Returns the focus from the popup that has closed, unless the user has taken it elsewhere. */
  closed(): void {
    const { focused } = this;
    const opener = this.#opener;
    const { body } = this.hostElement.ownerDocument;
    this.#opener = null;
    this.modal.set(true);
    if (this.movingFocus || (focused && focused !== body && !this.calendar?.contains(focused))) {
      return;
    }
    const takesFocus = (element?: HTMLElement | null) =>
      element?.isConnected && !element.matches('body, :disabled');
    // The popup also closes when its field is scrolled away, which must not be undone.
    this.focus([opener, this.trigger, this.input].find(takesFocus), { preventScroll: true });
  }

  /** Takes a loss of focus. Moving between the field and the popup is not leaving. */
  focusLeft({ relatedTarget, target }: FocusEvent): void {
    const { hostElement, controller } = this;
    if (this.contains(relatedTarget)) return;
    const control = untracked(this.pressed)?.closest<HTMLElement>('button, input, select');
    if (control && control !== target && this.contains(control)) {
      this.#unfocused = control;
      return;
    }
    const leave = () => {
      this.trackFocus();
      // The focus is on its way elsewhere, and closing must not bring it back.
      this.movingFocus = true;
      if (relatedTarget) controller.close();
      this.movingFocus = false;
      // An end that is bound by itself is touched by itself.
      const isEnd = this.machine.link()?.ends && (target as Element).hasAttribute('data-part');
      if (!controller.isOpen() && !isEnd) controller.markTouched();
    };
    if (relatedTarget || !this.calendar?.contains(target as Node)) return untracked(leave);
    // A cell that is being removed loses the focus too, and another gets it in a moment.
    queueMicrotask(() => hostElement.isConnected && (this.contains(this.focused) || leave()));
  }

  protected override released(): void {
    this.focus(this.#unfocused, { preventScroll: true });
    this.#unfocused = undefined;
  }
}
