import { computed, inject, type Signal } from '@angular/core';
import { DatepickerController } from '../state/datepicker-controller.js';
import type { FieldPart } from '../state/value/date-editor.js';

/**
 * The times that the picker around a component has, each a value for `smkPickerTime`: one, the two
 * ends of a range, or none if the picker edits no time.
 */
export function injectPickerTimes(): Signal<readonly (FieldPart | '')[]> {
  const { mode, time } = inject(DatepickerController).parts.settings;
  return computed(() => (!time() ? [] : mode() === 'range' ? ['start', 'end'] : ['']));
}
