// Bundlers emit modules in the order of these imports, and this order compresses best.
import { computed, type Provider, signal, type Signal, untracked } from '@angular/core';
import type { DaySpan } from '../engine/calendar/iso-day.js';
import { datesIn } from '../engine/value/open-range.js';
import { Validator } from './value/validator.js';
import { Selection } from './value/selection.js';
import { DateEditor } from './value/date-editor.js';
import type { DatepickerHooks } from './hooks/datepicker-hooks.js';
import { missingFeature } from '../engine/report.js';
import { noHooks } from './hooks/no-hooks.js';
import { FieldMachine } from './field/field-machine.js';
import { type FieldPart, indexOfPart, PARTS } from './field/value-editor.js';
import { NO_AVAILABILITY } from './availability/no-availability.js';
import type { DatepickerEvents } from './options/datepicker-options.js';
import type { Options } from './options/options.js';
import type { PickerTimes } from './options/time-support.js';
import type { EndBindings, RangeEnds } from './value/range-ends.js';
import { SelectionCommands } from './value/selection-commands.js';
import { Clock } from './options/clock.js';
import { OpenState } from './open-state.js';
import type { Availability } from './availability/availability.js';

/**
 * Wires up the state of one picker, all but its calendar. It is private to the controller. Most
 * pickers on a page are never opened, so what an empty field can do without is built on first use.
 */
export class PickerState {
  readonly clock: Clock;
  readonly editor = new DateEditor(this);
  readonly field: FieldMachine;

  readonly times: Signal<PickerTimes | undefined> = computed(() =>
    this.options.time?.timesFor(this.options, this.field.link()?.limits?.() ?? {}),
  );
  readonly canOpen = computed(
    () => this.field.status.editable() && !this.options.inline && !this.options.calendarDisabled,
  );
  readonly #popup = new OpenState(this.canOpen);
  readonly isOpen = this.#popup.isOpen;
  readonly showsCalendar = computed(() => !!this.options.inline || this.isOpen());

  readonly #controller: Provider;
  readonly #endBindings: EndBindings;
  readonly #hasEnds = signal(false);
  #ends?: RangeEnds;
  #hooks?: Signal<DatepickerHooks>;
  #availability?: Availability;
  #validator?: Validator;
  #selection?: Selection;
  #commands?: SelectionCommands;
  #abortTimes?: () => void;

  /** `controller` provides what a plugin gets when it injects its picker. */
  constructor(
    readonly options: Options,
    readonly outputs: DatepickerEvents,
    boundValue: () => unknown,
    controller: Provider,
    endBindings: EndBindings,
  ) {
    this.#endBindings = endBindings;
    this.#controller = controller;
    this.clock = new Clock(options);
    this.field = new FieldMachine({
      options,
      clock: this.clock,
      editor: this.editor,
      boundValue,
      firstLink: () => this.#linkToEnds(),
      changed: (value) => this.changed(value),
      wasReset: () => this.#commands?.discard(),
    });
  }

  get hooks(): Signal<DatepickerHooks> {
    const { options } = this;
    return (this.#hooks ??= (options.features.plugins ?? noHooks)(options, this.#controller));
  }

  get availability(): Availability {
    const { options } = this;
    return (this.#availability ??=
      options.features.availability?.create(options) ?? NO_AVAILABILITY);
  }

  get validator(): Validator {
    return (this.#validator ??= new Validator(this));
  }

  get selection(): Selection {
    return (this.#selection ??= new Selection(this));
  }

  get commands(): SelectionCommands {
    return (this.#commands ??= new SelectionCommands(this));
  }

  /** The field of one end of a range, for a form to link to. Without `withRanges()` there is none. */
  end(part: FieldPart): FieldMachine | undefined {
    const ends = this.#rangeEnds()?.ends;
    this.#hasEnds.set(true);
    return ends?.[indexOfPart(part)];
  }

  /** The user or a command changed the value. */
  changed(value: unknown): void {
    this.outputs.onValueChange?.(value);
    this.#commands?.committed();
  }

  open(): void {
    if (this.isOpen() || !this.canOpen()) return;
    this.field.finish();
    this.clock.refresh();
    this.commands.forgetNotice();
    this.#popup.open();
    this.outputs.onOpened?.();
    this.hooks().onCalendarOpen?.();
  }

  close(): void {
    if (!this.#popup.close()) return;
    this.commands.discard();
    this.#availability?.abort('calendar');
    this.field.touch();
    this.outputs.onClosed?.();
    this.hooks().onCalendarClose?.();
  }

  /** Loads what `visibleDays` and the value need. An effect calls it, and tracks what it reads. */
  loadAvailability(visibleDays: () => DaySpan | null): void {
    const times = this.times();
    if (!times) this.#abortTimes?.();
    this.#abortTimes = times?.load(
      datesIn(this.field.base()),
      this.showsCalendar() ? datesIn(this.selection.points()) : null,
    );
    if (!this.options.availability) return this.#abortDays();
    const { availability } = this.options.features;
    if (availability) availability.load(this, this.showsCalendar() ? visibleDays() : null);
    else this.options.report(missingFeature('availability', 'withAvailability()'));
  }

  /** Ends the requests. Those that are still needed are then made again, which serves as a retry. */
  abortRequests(): void {
    this.#abortTimes?.();
    this.#abortDays();
  }

  #abortDays(): void {
    untracked(() => {
      this.#availability?.abort('calendar');
      this.#availability?.abort('value');
    });
  }

  #rangeEnds(): RangeEnds | undefined {
    const { ranges } = this.options.features;
    if (!ranges) this.options.report(missingFeature('start and end', 'withRanges()'));
    return (this.#ends ??= ranges?.createEnds(this, this.#endBindings));
  }

  /** The ends stand in for a form while the app binds either of them. */
  #linkToEnds(): RangeEnds | undefined {
    const isBound =
      PARTS.some((part) => this.#endBindings.boundValueOf(part) !== undefined) ||
      (this.#hasEnds() && this.#ends?.ends.some((end) => end.link()));
    return isBound && this.options.activeMode().hasEnds ? this.#rangeEnds() : undefined;
  }
}
