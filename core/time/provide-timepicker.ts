import { InjectionToken, type Injector, type Provider, type Signal } from '@angular/core';
import type { TimeSettings } from '../engine/time/time-settings.js';
import { type Layers, layersIn, provideLayer, unwrap } from '../state/options/layers.js';

/** Time settings, each of which may be a signal. */
export type TimeOptions<D = unknown> = {
  [K in keyof TimeSettings]?: TimeSettings<D>[K] | Signal<TimeSettings<D>[K]>;
};

/** The options of each `provideTimepicker()` above a field, nearest first. */
const TIME_DEFAULTS: Layers<TimeOptions> = /* @__PURE__ */ new InjectionToken('TIME_DEFAULTS');

/**
 * Sets defaults for every time field, and every picker with a time, in an app, a route or a
 * component. The locale, the zone and the messages come from `provideDatepicker()`.
 */
export function provideTimepicker(options: TimeOptions | (() => TimeOptions)): Provider {
  return provideLayer(TIME_DEFAULTS, options);
}

/** Each setting from the nearest layer that has it, or else from the providers. */
export function resolveTimeSettings(
  own: readonly TimeOptions[],
  injector?: Injector,
): TimeSettings {
  const layers = [...own, ...layersIn(injector, TIME_DEFAULTS)];
  const read = <K extends keyof TimeSettings>(layer: TimeOptions, name: K) =>
    unwrap(layer[name]) as TimeSettings[K];
  const nearest = <K extends keyof TimeSettings>(name: K) =>
    layers.map((layer) => read(layer, name)).find((value) => value !== undefined);
  // One field's own list replaces the app's interval, and does not conflict with it.
  const list = layers.find((layer) => (read(layer, 'interval') ?? read(layer, 'options')) != null);
  return {
    hourCycle: nearest('hourCycle'),
    timeFormat: nearest('timeFormat'),
    seconds: nearest('seconds'),
    minTime: nearest('minTime'),
    maxTime: nearest('maxTime'),
    repeatedTime: nearest('repeatedTime'),
    interval: list && read(list, 'interval'),
    options: list && read(list, 'options'),
  };
}
