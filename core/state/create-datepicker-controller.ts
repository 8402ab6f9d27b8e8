import { DestroyRef, inject, Injector, isWritableSignal } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';
import type { AnyDatepickerMode } from '../engine/modes/mode.js';
import type { OpenRangeOption } from '../engine/value/open-range.js';
import { DatepickerController } from './datepicker-controller.js';
import { allFeatures } from './features/all-features.js';
import type {
  ControllerOptions,
  DatepickerEvents,
  DatepickerOptions,
} from './options/datepicker-options.js';
import { layersIn, unwrap } from './options/layers.js';
import { Options } from './options/options.js';
import { DATEPICKER_DEFAULTS } from './options/provide-datepicker.js';

/**
 * Makes a picker with no component. Any option may be a signal. In an injection context, or given
 * an injector, it also follows `provideDatepicker()` and `LOCALE_ID`.
 */
export function createDatepickerController<
  M extends AnyDatepickerMode = 'single',
  D = Date,
  O extends OpenRangeOption = false,
>(
  options: ControllerOptions<M, D, O> = {},
  injector = ambientInjector(),
): DatepickerController<M, D, O> {
  const given = options as DatepickerOptions & DatepickerEvents & { value?: unknown };
  const outputs: DatepickerEvents = {
    ...given,
    onValueChange(value) {
      if (isWritableSignal(given.value)) given.value.set(value);
      // The picker sees its own write now, so that it notices if the app puts the old value back.
      controller.value();
      given.onValueChange?.(value);
    },
  };
  const controller = new DatepickerController<M, D, O>(
    new Options(() => [given], injector, allFeatures()),
    outputs,
    () => unwrap(given.value),
  );
  // A watcher stays alive as long as the signals that it reads, so there is none without need.
  const layers = [given, ...layersIn(injector, DATEPICKER_DEFAULTS)];
  if (layers.some(({ availability, time }) => availability ?? time)) {
    followAvailability(controller, injector);
  }
  return controller;
}

/** Does what the host directive's effect does. `effect()` would need an application's injector. */
function followAvailability(controller: DatepickerController, injector?: Injector): void {
  const watch = createWatch(
    () => controller.loadAvailability(),
    () => queueMicrotask(() => watch.run()),
    true,
  );
  watch.notify();
  injector?.get(DestroyRef, null)?.onDestroy(() => {
    watch.destroy();
    controller.abortRequests();
  });
}

/** Angular has no public way to ask whether there is an injection context. */
function ambientInjector(): Injector | undefined {
  try {
    return inject(Injector);
  } catch {
    return undefined;
  }
}
