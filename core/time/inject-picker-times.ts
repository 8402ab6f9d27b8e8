import { computed, inject, type Signal } from '@angular/core';
import { openEndOf } from '../engine/value/open-range.js';
import { DatepickerController } from '../state/datepicker-controller.js';
import { type FieldPart, PARTS } from '../state/field/value-editor.js';

/**
 * The times that the picker around a component has, each a value for `smkPickerTime`: one, the two
 * ends of a range (but not an open one), or none if the picker edits no time.
 */
export function injectPickerTimes(): Signal<readonly (FieldPart | '')[]> {
  const picker = inject(DatepickerController);
  return computed(() => {
    const { hasTimes, hasEnds } = picker.rules().mode;
    return !picker.options.time || !hasTimes
      ? []
      : hasEnds
        ? PARTS.filter((part) => part !== openEndOf(picker.selection.points()))
        : [''];
  });
}
