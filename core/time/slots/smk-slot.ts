import { computed, Directive, inject, input } from '@angular/core';
import { PickerDirective } from '../../directives/popup/picker-directive.js';
import { prevent } from '../../dom/swallow.js';
import type { TimeSlot } from './slot-grid.js';
import { SmkSlots } from './smk-slots.js';

/**
 * One time slot. The user can focus and press an unavailable slot, to learn why it is unavailable.
 *
 * @attribute data-selected The slot is selected.
 * @attribute data-disabled The slot is unavailable.
 */
@Directive({
  selector: 'button[smkSlot]',
  host: {
    'data-slot': 'slot',
    type: 'button',
    role: 'option',
    // An English time in a right-to-left page would begin with its AM.
    dir: 'auto',
    '[attr.tabindex]': 'list.active() === smkSlot().start ? 0 : -1',
    '[attr.disabled]': 'flag(controller.disabled())',
    '[attr.title]': 'smkSlot().refusal',
    '[attr.aria-label]': 'smkSlot().label',
    '[attr.aria-selected]': 'selected()',
    '[attr.aria-disabled]': '!!smkSlot().refusal || null',
    '[attr.data-selected]': 'flag(selected())',
    '[attr.data-disabled]': 'flag(smkSlot().refusal)',
    '(focus)': 'list.active.set(smkSlot().start)',
    '(click)': 'choose($event)',
  },
})
export class SmkSlot extends PickerDirective {
  /** The slot to draw, one of the grid's `slots()`. */
  readonly smkSlot = input.required<TimeSlot>();

  /** @internal */
  protected readonly list = inject(SmkSlots);
  /** @internal */
  protected readonly selected = computed(
    () => this.list.smkSlots().selected()?.start === this.smkSlot().start,
  );

  /** @internal A label around the picker would take the click of a button that has gone for its own. */
  protected choose(event: Event): void {
    prevent(event);
    this.list.active.set(this.smkSlot().start);
    this.list.smkSlots().choose(this.smkSlot());
  }
}
