import { computed, inject, type Signal } from '@angular/core';
import { DatepickerController } from '../state/datepicker-controller.js';
import type { FieldPart } from '../state/field/value-editor.js';

/**
 * The times that the picker around a component has, each a value for `smkPickerTime`: one, the two
 * ends of a range, or none if the picker edits no time.
 */
export function injectPickerTimes(): Signal<readonly (FieldPart | '')[]> {
  const picker = inject(DatepickerController);
  return computed(() => {
    const { hasTimes, hasEnds } = picker.rules().mode;
    return !picker.options.time || !hasTimes ? [] : hasEnds ? ['start', 'end'] : [''];
  });
}
