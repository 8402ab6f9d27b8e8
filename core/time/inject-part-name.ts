import { inject } from '@angular/core';
import { SmkTimepicker } from './smk-timepicker.js';

/** A `data-slot` of the time field. Inside a picker it has a prefix, so that the picker's stay unique. */
export function injectPartName(): (name: string) => string {
  const { owner } = inject(SmkTimepicker).smkController;
  return (name) => (owner() ? `time-${name}` : name);
}
