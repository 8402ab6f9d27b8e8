import { computed, type Injector, signal, untracked } from '@angular/core';
import type { IsoDay } from '../engine/calendar/iso-day.js';
import { DEV_MODE } from '../engine/dev-mode.js';
import { invalid } from '../engine/report.js';
import type { Refusal } from '../engine/rules/refusal.js';
import { type DateLimits, TimeRules } from '../engine/time/time-rules.js';
import type { DatePoint } from '../engine/value/date-point.js';
import { FieldMachine } from '../state/field/field-machine.js';
import { OpenState } from '../state/open-state.js';
import { Clock } from '../state/options/clock.js';
import type { DatepickerEvents, DatepickerOptions } from '../state/options/datepicker-options.js';
import { type Layer, Options } from '../state/options/options.js';
import { LoadedTimes } from './loaded-times.js';
import { resolveTimeSettings, type TimeOptions } from './provide-timepicker.js';
import { type TimeChoice, TimeChoices } from './time-choices.js';
import { TimeEditor } from './time-editor.js';

/** One layer of a time field's options. */
export type TimeLayer = DatepickerOptions & TimeOptions;

/** The date picker whose time a field edits, in place of a value of its own. */
export interface TimeOwner {
  /** The options that the field takes from the picker. */
  layer(): TimeLayer;
  limits(): readonly DateLimits[];
  readonly loaded: LoadedTimes;
  /** The date whose time is edited, in the app's type. */
  value(): unknown;
  /** The day that a time goes on. */
  day(): IsoDay;
  /** Why the picker would refuse a date. */
  check(point: DatePoint): Refusal | null;
  /** Puts a date into the picker's value, unless the picker refuses it. */
  select(point: DatePoint): Refusal | null;
}

/** What a time field's host gives its controller. */
export interface TimepickerSetup {
  /** The inputs and the component's defaults. It is called once those are set. */
  layers(): readonly [inputs: TimeLayer, defaults: TimeLayer];
  boundValue(): unknown;
  readonly outputs: Pick<DatepickerEvents, 'onValueChange' | 'onOpened' | 'onClosed'>;
  readonly injector: Injector;
}

/** The state of one time field, with no markup. */
export class TimepickerController {
  readonly #setup: TimepickerSetup;
  readonly #owner = signal<TimeOwner | undefined>(undefined);
  readonly #list = new OpenState(() => this.machine.status.editable());

  readonly #ownLoaded: LoadedTimes;
  readonly #settings = computed(() => resolveTimeSettings(this.#layers(), this.#setup.injector));

  readonly owner = this.#owner.asReadonly();
  readonly isOpen = this.#list.isOpen;
  readonly editor = new TimeEditor(this);
  readonly options: Options;
  readonly clock: Clock;
  readonly machine: FieldMachine;
  readonly choices: TimeChoices;

  readonly rules = computed(() => {
    // A time field ignores the provided `minDate` and `maxDate`, but follows its form's limits.
    const limits = this.owner()?.limits() ?? [this.machine.link()?.limits?.() ?? {}];
    const dates = this.isTimeOnly() ? [] : limits;
    return new TimeRules(this.#settings(), dates, this.options.context(), this.loaded().test());
  });

  constructor(setup: TimepickerSetup) {
    this.#setup = setup;
    this.options = new Options(() => this.#optionLayers(), setup.injector);
    this.#ownLoaded = new LoadedTimes(() => this.#loader(), this.options.context);
    this.clock = new Clock(this.options);
    this.machine = new FieldMachine({
      options: this.options,
      clock: this.clock,
      editor: this.editor,
      boundValue: () => (this.owner() ? this.owner()?.value() : setup.boundValue()),
      changed: (value) => setup.outputs.onValueChange?.(value),
    });
    this.choices = new TimeChoices(this);
  }

  /** Makes this field edit the time of a date picker. */
  setOwner(owner: TimeOwner): void {
    this.#owner.set(owner);
  }

  /** Whether the value is a time with no day. */
  isTimeOnly(): boolean {
    return !!this.options.valueAdapter?.timeOnly;
  }

  /** The loaded times. A field inside a picker shares the picker's. */
  loaded(): LoadedTimes {
    return this.owner()?.loaded ?? this.#ownLoaded;
  }

  /** The day that a time goes on now. */
  day(): IsoDay {
    return this.editor.dayFor(this.machine.base());
  }

  /** Loads the times for the list, the text and the value. An effect calls it, and tracks what it reads. */
  loadTimes(): void {
    const { machine } = this;
    const hasTime = machine.points().length || machine.state() !== 'showing';
    this.loaded().need(machine, hasTime ? [this.day()] : []);
    this.loaded().show(this.#list, this.isOpen() ? [this.day()] : []);
  }

  abortRequests(): void {
    untracked(() => [this.#list, this.machine].forEach((reader) => this.loaded().release(reader)));
  }

  /** Opens the list on the field's time, unless it has nothing to offer. */
  open(): void {
    untracked(() => {
      this.clock.refresh();
      if (this.isOpen() || !this.machine.status.editable() || !this.choices.all().length) return;
      this.#list.open();
      this.choices.activateSelected();
      this.#setup.outputs.onOpened?.();
    });
  }

  close(): void {
    untracked(() => {
      if (this.#list.close()) this.#setup.outputs.onClosed?.();
    });
  }

  /** Takes an entry of the list, and closes it. A refused time stays in the field, with the reason. */
  choose({ time, status }: TimeChoice): void {
    if (status) return this.loaded().reload(status === 'failed' ? [this.day()] : []);
    const rules = this.rules();
    const base = this.machine.base();
    const same = base.find((point) => rules.timeOf(point) === time);
    this.machine.choose([rules.choose(this.day(), time, same)], rules.print(time));
    this.close();
  }

  /** Ends the user's work on the field, as Enter or leaving it does. */
  finish(): void {
    untracked(() => {
      this.machine.finish();
      this.close();
      this.machine.touch();
    });
  }

  clear(): void {
    untracked(() => this.machine.status.editable() && this.machine.commit([]));
  }

  #loader() {
    const loader = this.#settings().timeAvailability;
    if (!loader || !this.isTimeOnly()) return loader;
    this.options.report(
      invalid(
        'timeAvailability',
        loader,
        DEV_MODE && 'timeAvailability loads a day, but this valueAdapter has times with no day.',
      ),
    );
    return undefined;
  }

  /** `Options` asks only once, but the owner and its layer may change. */
  #optionLayers(): Layer[] {
    const layers = computed(() => this.#layers());
    return untracked(layers).map((_, at) => (name) => layers()[at][name]);
  }

  #layers(): TimeLayer[] {
    const [inputs, defaults] = this.#setup.layers();
    return [{ mode: 'single' }, inputs, this.owner()?.layer() ?? {}, defaults];
  }
}
