import { afterNextRender, Directive, effect, inject, NgZone } from '@angular/core';
import { announcer } from '../../dom/announcer.js';
import type { CalendarNotice } from '../../state/value/selection-commands.js';
import { onDestroy } from '../field/field-directive.js';
import { PickerDirective } from '../popup/picker-directive.js';
import { CELLS } from './smk-calendar.js';

/**
 * Tells screen readers which period is shown, what was picked, that a range has begun, and why a
 * pick was refused. It has `data-refusal` when sighted users need its text as well.
 *
 * @attribute data-refusal The text says why a pick was rejected, so it should be visible too.
 */
@Directive({
  selector: '[smkStatus]',
  host: {
    'data-slot': 'status',
    role: 'status',
    // Its text changes with the grid's, and would be lost in them. The announcer says it after.
    'aria-live': 'off',
    '[attr.data-refusal]': 'flag(controller.calendar.notice().refusal)',
    '[textContent]': 'controller.calendar.notice().text',
  },
})
export class SmkStatus extends PickerDirective {
  readonly #zone = inject(NgZone);
  readonly #announce = announcer();
  /** The notice that needs no more telling. There is none until a browser has drawn the first. */
  #told?: CalendarNotice;

  constructor() {
    super();
    const { notice } = this.controller.calendar;
    afterNextRender(() => (this.#told = notice()));
    effect(() => this.#tell(notice()));
    // A pick that closes the popup destroys this directive before its effect runs.
    onDestroy(() => this.#told && notice().pick && this.#tell(notice()));
  }

  #tell(notice: CalendarNotice): void {
    const { controller, elements } = this;
    if (!this.#told || this.#told === notice) return;
    this.#told = notice;
    const text = notice.pick ?? notice.text;
    const { focused } = elements;
    const cell = text === controller.calendar.label() && CELLS.has(focused!) && focused;
    const oldTitle = focused?.title;
    // Outside a modal dialog, some screen readers hear nothing.
    const parent = controller.showsCalendar() && this.element.parentElement;
    this.#zone.runOutsideAngular(() =>
      // A cell that keeps the focus on a new page has another date, and no event says so.
      this.#announce(
        parent || elements.hostElement,
        () => (cell && cell === elements.focused ? speechOf(cell, oldTitle) : text),
        () => !!cell && cell !== elements.focused,
      ),
    );
  }
}

/** A cell's name, and its description unless a new title has had that spoken already. */
const speechOf = (cell: HTMLElement, oldTitle?: string) =>
  [
    cell.getAttribute('aria-label'),
    ...[...cell.querySelectorAll('[smkSpoken]')].map((part) => part.textContent),
    cell.title === oldTitle && (cell.getAttribute('aria-description') ?? cell.title),
  ]
    .filter(Boolean)
    .join(', ');
