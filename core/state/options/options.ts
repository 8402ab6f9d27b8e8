import { computed, type Injector, LOCALE_ID, type Signal } from '@angular/core';
import { createContext, type DateContext } from '../../engine/date-context.js';
import { findMode } from '../../engine/modes/find-mode.js';
import type { AnyDatepickerMode } from '../../engine/modes/mode.js';
import type { Report } from '../../engine/report.js';
import type { Features } from '../features/features.js';
import { contentOf } from './content-of.js';
import type { DatepickerOptions, DatepickerSettings } from './datepicker-options.js';
import { layersIn, unwrap } from './layers.js';
import { CONTENT_OPTIONS, PLAIN_OPTIONS } from './option-names.js';
import { DATEPICKER_DEFAULTS } from './provide-datepicker.js';
import { reportOnce } from './report-once.js';

type Name = keyof DatepickerSettings;

/** Some options, or a function that looks one up. Either may give a signal for its value. */
export type Layer = DatepickerOptions<AnyDatepickerMode> | ((name: Name) => unknown);

const valueIn = (layer: Layer, name: Name) =>
  unwrap(typeof layer === 'function' ? layer(name) : layer[name]);

type Listed = (typeof PLAIN_OPTIONS | typeof CONTENT_OPTIONS)[number];

// The class defines a getter for each listed option. It does not compile if a list misses one.
// eslint-disable-next-line @typescript-eslint/no-empty-object-type, @typescript-eslint/no-unsafe-declaration-merging
export interface Options extends Readonly<Pick<DatepickerSettings, Listed>> {}

/**
 * A picker's options. Each comes from the nearest layer that sets it: the picker's own layers, and
 * then the providers above it. Reading an option tracks its signals.
 */
// eslint-disable-next-line @typescript-eslint/no-unsafe-declaration-merging
export class Options implements Record<Exclude<Name, Listed>, unknown> {
  static {
    const define = (name: Name, get: (this: Options) => unknown) =>
      Object.defineProperty(this.prototype, name, { get });
    for (const name of PLAIN_OPTIONS) {
      define(name, function () {
        return this.#nearest(name);
      });
    }
    for (const name of CONTENT_OPTIONS) {
      define(name, function () {
        return this.#byContent(name);
      });
    }
  }

  /** Takes a developer's mistake. */
  readonly report: Report;
  /** The locale, calendar, zone, format, messages and value adapter, ready for use. */
  readonly context: Signal<DateContext> = computed(() => createContext(this, this.report));
  /** The object for the `mode` option. */
  readonly activeMode = computed(() => {
    const { ranges, multiple } = this.features;
    const others = [ranges, multiple].flatMap((feature) => feature?.modes ?? []);
    return findMode(this.#nearest('mode'), others, this.report);
  });

  readonly #ownLayers: () => readonly (Layer | undefined)[];
  #allLayers?: readonly Layer[];
  readonly #messages = computed(() => Object.assign({}, ...this.all('messages')) as object);
  readonly #contents: Partial<Record<Name, Signal<readonly [unknown, unknown]>>> = {};

  /** `ownLayers` is called on first use, since a subclass sets its defaults after its base is built. */
  constructor(
    ownLayers: () => readonly (Layer | undefined)[],
    readonly injector?: Injector,
    readonly features: Features = {},
  ) {
    this.report = reportOnce(injector);
    this.#ownLayers = ownLayers;
  }

  /** The mode as apps are told it, if one is set. */
  get mode() {
    return this.#nearest('mode') && this.activeMode().base;
  }
  /** A null locale falls back to the next layer. For other options, `null` lifts a farther one. */
  get locale() {
    return this.all('locale').reduce(
      (farther, nearer) => nearer ?? farther,
      this.injector?.get(LOCALE_ID, null) ?? undefined,
    );
  }
  /** The messages of all layers, merged. */
  get messages() {
    return this.#messages();
  }

  /** What each layer sets for an option, farthest first. */
  all<K extends Name>(name: K): DatepickerSettings[K][] {
    const values = this.#layers().map((layer) => valueIn(layer, name) as DatepickerSettings[K]);
    return values.filter((value) => value !== undefined).reverse();
  }

  #nearest<K extends Name>(name: K): DatepickerSettings[K] {
    for (const layer of this.#layers()) {
      const value = valueIn(layer, name);
      if (value !== undefined) return value as DatepickerSettings[K];
    }
    return undefined;
  }

  #layers(): readonly Layer[] {
    return (this.#allLayers ??= [
      ...this.#ownLayers(),
      ...layersIn(this.injector, DATEPICKER_DEFAULTS),
    ].filter((layer) => !!layer));
  }

  /** A template may make a new but equal object on each check, which must change nothing. */
  #byContent<K extends Name>(name: K): DatepickerSettings[K] {
    const option = (this.#contents[name] ??= computed(
      () => {
        const value = this.#nearest(name);
        return [value, contentOf(value)];
      },
      { equal: (a, b) => a[1] === b[1] },
    ));
    return option()[0] as DatepickerSettings[K];
  }
}
