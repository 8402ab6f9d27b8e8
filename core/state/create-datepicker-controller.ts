import { inject, Injector, isWritableSignal } from '@angular/core';
import type { DatepickerMode } from '../engine/modes/mode.js';
import { DatepickerController } from './datepicker-controller.js';
import type { ControllerOptions } from './options/datepicker-options.js';
import { type Layer, Settings } from './options/options.js';

/**
 * Makes a picker with no component. Any option may be a signal. In an injection context, or given
 * an injector, it also follows `provideDatepicker()` and `LOCALE_ID`.
 */
export function createDatepickerController<M extends DatepickerMode = 'single', D = Date>(
  options: ControllerOptions<M, D> = {},
  injector = ambientInjector(),
): DatepickerController<M, D> {
  const settings = new Settings(() => [options as Layer], injector);
  const value: unknown = options.value;
  return new DatepickerController(settings, isWritableSignal(value) ? value : undefined);
}

/** Angular has no public way to ask whether there is an injection context. */
function ambientInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}
