import {
  computed,
  DestroyRef,
  ErrorHandler,
  type Injector,
  LOCALE_ID,
  type Signal,
  signal,
  untracked,
} from '@angular/core';
import { wallTimeAt } from '../../engine/calendar/zone.js';
import { createContext } from '../../engine/date-context.js';
import { knownMode } from '../../engine/modes/mode.js';
import { datepickerError, type Report } from '../../engine/report.js';
import { Rules } from '../../engine/rules/rules.js';
import { readOption } from '../../engine/value/date-point.js';
import type {
  DatepickerEvents,
  DatepickerOptions,
  DatepickerSettings,
} from './datepicker-options.js';
import type { FormConnection } from '../field/form-link.js';
import { unwrap } from './layers.js';
import { DATEPICKER_DEFAULTS } from './provide-datepicker.js';
import type { TimeEditor } from './time-support.js';

export type Layer = DatepickerOptions & DatepickerEvents & { value?: unknown };
export type ResolvedOptions = Readonly<DatepickerSettings & DatepickerEvents & { value?: unknown }>;

/** A picker's options, resolved from its own layers and the providers above it. */
export class Settings {
  /** Each option from the nearest layer that sets it. Reading one tracks its signals. */
  readonly options = new Proxy({} as ResolvedOptions, {
    get: (_, name: keyof Layer) => {
      if (name === 'messages') return this.#messages();
      const layers = this.#layers();
      // eslint-disable-next-line @typescript-eslint/prefer-for-of -- each picker starts with some fifty reads, and iterators allocate
      for (let index = 0; index < layers.length; index++) {
        const value = unwrap(layers[index][name]);
        // `null` lifts a rule that a farther layer set, but there is no being without a locale.
        if (value !== undefined && (value !== null || name !== 'locale')) return value;
      }
      return name === 'locale' ? this.injector?.get(LOCALE_ID, null) : undefined;
    },
  });

  /** Sends a fault to Angular's `ErrorHandler`, once, since it may recur for every cell. */
  readonly report: Report = (message, cause) => {
    if (this.#reported.has(message)) return;
    this.#reported.add(message);
    untracked(() =>
      (this.injector?.get(ErrorHandler, null) ?? new ErrorHandler()).handleError(
        datepickerError(message, cause),
      ),
    );
  };

  /** Ends with the picker. It is asked for at once, since a destroyed injector gives nothing. */
  readonly life: DestroyRef | null | undefined;

  /** The form control that the picker stands for, if any. */
  readonly form = signal<FormConnection | undefined>(undefined);

  readonly context = computed(() => createContext(this.options, this.report));
  readonly mode = computed(() => knownMode(this.options.mode, this.report));
  readonly rules = computed(() => new Rules(this.mode(), this.options, this.context()));
  /** @internal */
  readonly time: Signal<TimeEditor | undefined> = computed(() =>
    this.options.time?.editorFor(this),
  );
  readonly today = computed(() => this.#todayAt(this.#now()));

  readonly #reported = new Set<string>();
  readonly #now = signal(Date.now());
  readonly #messages = computed(() => Object.assign({}, ...this.all('messages')) as object);
  readonly #layers = computed<readonly Layer[]>(() => [
    ...this.own(),
    this.form()?.limits ?? {},
    ...(this.injector?.get(DATEPICKER_DEFAULTS, null) ?? []),
  ]);

  /** `own` is called on first use, since a subclass sets its defaults after its base is built. */
  constructor(
    private readonly own: () => readonly Layer[],
    readonly injector?: Injector,
  ) {
    this.life = injector?.get(DestroyRef, null);
  }

  /** What each layer sets for an option, farthest first. */
  all<K extends keyof Layer>(name: K): ResolvedOptions[K][] {
    const values = this.#layers().map((layer) => unwrap(layer[name]) as ResolvedOptions[K]);
    return values.filter((value) => value !== undefined).reverse();
  }

  /** Reads the clock. Nothing is redrawn unless the day has changed. */
  refreshToday(): void {
    if (this.#todayAt(Date.now()) !== this.today()) this.#now.set(Date.now());
  }

  readonly #fixedToday = computed(
    () => readOption('today', this.options.today, this.context())?.day,
  );

  #todayAt(now: number) {
    return this.#fixedToday() ?? wallTimeAt(now, this.context().timeZone).day;
  }
}
