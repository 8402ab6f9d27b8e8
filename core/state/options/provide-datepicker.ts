import { InjectionToken, type Provider } from '@angular/core';
import { DEV_MODE } from '../../engine/dev-mode.js';
import type { AnyDatepickerMode } from '../../engine/modes/mode.js';
import type { DatepickerOptions } from './datepicker-options.js';
import { type Layers, provideLayer } from './layers.js';

/** The options of each `provideDatepicker()` above a picker, nearest first. */
export const DATEPICKER_DEFAULTS: Layers<DatepickerOptions<AnyDatepickerMode>> = new InjectionToken(
  DEV_MODE ? 'DATEPICKER_DEFAULTS' : '',
);

/**
 * Sets defaults for every picker in an app, a route or a component. A nearer or later provider
 * overrides the options that it sets, but plugins and messages add up. Give a function to
 * `inject()` what the options need.
 */
export function provideDatepicker(
  options: DatepickerOptions<AnyDatepickerMode> | (() => DatepickerOptions<AnyDatepickerMode>) = {},
): Provider {
  return provideLayer(DATEPICKER_DEFAULTS, options);
}
