import { computed, DestroyRef, Directive, inject, input } from '@angular/core';
import { DatepickerController } from '../state/datepicker-controller.js';
import { type FieldPart, indexOfPart } from '../state/field/value-editor.js';
import { joinPicker, pickerAsOwner } from './picker-as-owner.js';
import { SmkTimepicker } from './smk-timepicker.js';

/**
 * Makes a time field edit the time of the date picker around it, with that picker's settings and
 * rules. For a range, use `smkPickerTime="start"` and `smkPickerTime="end"`.
 */
@Directive({ selector: '[smkPickerTime]', exportAs: 'smkPickerTime' })
export class SmkPickerTime {
  /** Which end of a range the field edits. Leave it empty for a single date. */
  readonly smkPickerTime = input<FieldPart | ''>('');

  readonly #time = inject(SmkTimepicker, { self: true }).smkController;

  /** "Time", "Start time" or "End time", in the picker's language. */
  readonly label = computed(() => {
    const part = this.smkPickerTime();
    return this.#time.rules().say(part ? `${part}Time` : 'time');
  });

  constructor() {
    const picker = inject(DatepickerController);
    const { machine } = this.#time;
    const index = () => indexOfPart(this.smkPickerTime() || undefined);
    const owner = pickerAsOwner(picker, machine, index);
    this.#time.setOwner(owner);
    inject(DestroyRef).onDestroy(joinPicker(picker, machine, owner));
  }
}
