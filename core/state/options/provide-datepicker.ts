import { InjectionToken, type Provider } from '@angular/core';
import { DEV_MODE } from '../../engine/dev-mode.js';
import type { DatepickerOptions } from './datepicker-options.js';
import { provideLayer } from './layers.js';

/** The options of each `provideDatepicker()` above a picker, nearest first. */
export const DATEPICKER_DEFAULTS = new InjectionToken<readonly DatepickerOptions[]>(
  DEV_MODE ? 'DATEPICKER_DEFAULTS' : '',
);

/**
 * Sets defaults for every picker in an app, a route or a component. A nearer provider overrides a
 * farther one, but plugins and messages add up. Give a function to `inject()` what the options need.
 */
export function provideDatepicker(
  options: DatepickerOptions | (() => DatepickerOptions) = {},
): Provider {
  return provideLayer(DATEPICKER_DEFAULTS, options);
}
