import { InjectionToken, type Injector, type Provider, type Signal } from '@angular/core';
import type { TimeSettings } from '../engine/time/time-settings.js';
import { type Layers, layersIn, provideLayer, unwrap } from '../state/options/layers.js';
import type { TimeAvailabilityLoader } from './loaded-times.js';

/** The setting that only a picker or a time field can use, and `checkValue()` cannot. */
export interface LoaderSetting<D = unknown> {
  /** Loads the unavailable times of a day. */
  timeAvailability?: TimeAvailabilityLoader<D> | null;
}

/** Settings whose date type is unknown. That would leave the parameters of a function untyped. */
export type WithAnyDates<Settings> = Omit<Settings, 'unavailableTimes'> &
  Pick<TimeSettings<object>, 'unavailableTimes'>;

type Settings<D = unknown> = LoaderSetting<D> &
  (unknown extends D ? WithAnyDates<TimeSettings> : TimeSettings<D>);

/** Time settings, each of which may be a signal. */
export type TimeOptions<D = unknown> = {
  [K in keyof Settings]?: Settings<D>[K] | Signal<Settings<D>[K]>;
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
export function resolveTimeSettings(own: readonly TimeOptions[], injector?: Injector): Settings {
  const layers = [...own, ...layersIn(injector, TIME_DEFAULTS)];
  const read = <K extends keyof Settings>(layer: TimeOptions, name: K) =>
    unwrap(layer[name]) as Settings[K];
  const nearest = <K extends keyof Settings>(name: K) =>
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
    unavailableTimes: nearest('unavailableTimes'),
    timeAvailability: nearest('timeAvailability'),
    listedOnly: nearest('listedOnly'),
    interval: list && read(list, 'interval'),
    options: list && read(list, 'options'),
  };
}

/** Some options, with each signal read. */
export const readSignals = (options: object): object =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [name, unwrap(value)]));
