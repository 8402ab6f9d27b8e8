import { computed, type Signal, signal, untracked, type WritableSignal } from '@angular/core';
import type { DaySpan, IsoDay } from '../engine/calendar/iso-day.js';
import type { LocaleInfo } from '../engine/calendar/locale.js';
import type { DateContext } from '../engine/date-context.js';
import { DEV_MODE } from '../engine/dev-mode.js';
import type { MessageParams } from '../engine/message.js';
import type { PickerMessages } from '../engine/messages/picker-messages.js';
import type { DatepickerMode, AnyDatepickerMode, Mode } from '../engine/modes/mode.js';
import { datepickerError, invalid, show } from '../engine/report.js';
import type { DateProblem } from '../engine/rules/problem.js';
import type { Rules } from '../engine/rules/rules.js';
import { type DateInput, readDate, readOption } from '../engine/value/date-point.js';
import { allowsOpen } from '../engine/value/open-range.js';
import {
  type OpenByDefault,
  type PickerInput,
  type PickerValue,
  readValue,
} from '../engine/value/value.js';
import type { Calendar } from './calendar/calendar.js';
import { Comparison } from './comparison/comparison.js';
import type { CalendarFactory } from './features/features.js';
import type { FieldMachine } from './field/field-machine.js';
import { type FieldPart, PARTS } from './field/value-editor.js';
import type {
  CalendarView,
  DatepickerEvents,
  DatepickerSettings,
} from './options/datepicker-options.js';
import type { Options } from './options/options.js';
import type { PickerTimes } from './options/time-support.js';
import { PickerState } from './picker-state.js';
import type { EndBindings } from './value/range-ends.js';
import type { SelectionCommands } from './value/selection-commands.js';
import type { Selection } from './value/selection.js';

/** The text of a picker's field. `part` names one of a range's two fields. */
export interface DatepickerField {
  /** The text in the field. */
  text(part?: FieldPart): string;
  /** The format that the field expects, such as `MM/DD/YYYY`. */
  hint(part?: FieldPart): string;
  /** Passes on the text that the user typed. A complete date changes the value at once. */
  type(text: string, part?: FieldPart): void;
  /** Ends the editing, as Enter or blur does. Short text such as `mar 20` is parsed now. */
  finish(): void;
  /** @internal The text after a character was typed at its end, with a separator if one is due. */
  withSeparators(text: string, part?: FieldPart): string;
}

const NO_END_BINDINGS: EndBindings = { boundValueOf: () => undefined, changed: () => undefined };

/**
 * A date picker with no markup: signals to read and commands to call. Make one with
 * `createDatepickerController()`, or inject the nearest picker's.
 */
export class DatepickerController<
  M extends AnyDatepickerMode = AnyDatepickerMode,
  D = unknown,
  O = OpenByDefault<D>,
> {
  readonly #picker: PickerState;
  /** Set once the calendar's code is there. */
  readonly #createCalendar: WritableSignal<CalendarFactory | undefined>;
  /** A `navigateTo()` that waits for the calendar's code. */
  #waitingNavigation?: () => void;
  #calendar?: Calendar;
  #comparison?: Comparison;

  /** @internal The owner of the value, the text and the link to the form. */
  readonly machine: FieldMachine;
  /** @internal */
  readonly context: Signal<DateContext>;
  /** @internal */
  readonly activeMode: Signal<Mode>;

  /** The current value of each option. Reading one in a template or a `computed` tracks it. */
  readonly options: Readonly<DatepickerSettings>;
  /** The value in the app's type, or `null`. */
  readonly value: Signal<PickerValue<M, D, O>>;
  /** Today in the picker's zone. */
  readonly today: Signal<IsoDay>;
  /** Whether the picker is disabled, by its option or by its form. */
  readonly disabled: Signal<boolean>;
  /** Whether the picker is read-only, by its option or by its form. */
  readonly readonly: Signal<boolean>;
  /** Whether a value is required, by the option or by the form. */
  readonly required: Signal<boolean>;
  /** Whether the user can change the value. */
  readonly editable: Signal<boolean>;
  /**
   * Why the text or the value is invalid. A form gets the same error.
   * @see docs/reference/errors.md
   */
  readonly problem: Signal<DateProblem | null>;
  /** The error message to show now. Unfinished text and an untouched empty field have none yet. */
  readonly error: Signal<string | null>;
  /** Whether there is a popup, and the user may open it. */
  readonly canOpen: Signal<boolean>;
  /** Whether the popup is open. */
  readonly isOpen: Signal<boolean>;
  /** Whether the calendar is inline, or open. */
  readonly showsCalendar: Signal<boolean>;

  /**
   * The mode. A range of weeks, quarters or years is reported as `range`, and `unit` says which.
   */
  readonly mode = computed<DatepickerMode>(() => this.activeMode().base);
  /** What one pick covers: a `day`, a `week`, a `month`, a `quarter` or a `year`. */
  readonly unit = computed(() => this.activeMode().unit);
  /** The picker's locale, with its calendar, week and direction. */
  readonly locale = computed<LocaleInfo>(() => this.context().locale);
  /** The first pick of an unfinished range. */
  readonly anchor = computed<IsoDay | null>(() => this.#picker.selection.anchor());
  /** The ends that `openRange` allows a range to leave out. */
  readonly openEnds = computed<readonly FieldPart[]>(() =>
    PARTS.filter((end) => allowsOpen(end, this.activeMode(), this.context())),
  );
  /** Whether there is a value or some text to clear. */
  readonly clearable = computed(() => this.editable() && !!(this.field.text() || this.problem()));

  /** The text of the field, and its commands. */
  readonly field: DatepickerField = {
    text: (part) => this.machine.text(part),
    hint: (part) => this.machine.hint(part),
    type: (text, part) =>
      untracked(() => {
        if (!(this.machine.endOf(part) ?? this.machine).status.editable()) return;
        this.machine.type(text, part);
        this.#picker.outputs.onTextInput?.(text);
      }),
    finish: () => untracked(() => this.machine.finish()),
    withSeparators: (text, part) => this.#picker.editor.withSeparators(text, part),
  };

  /** @internal */
  constructor(
    options: Options,
    outputs: DatepickerEvents,
    boundValue: () => unknown,
    endBindings: EndBindings = NO_END_BINDINGS,
  ) {
    const provider = { provide: DatepickerController, useValue: this };
    const picker = new PickerState(options, outputs, boundValue, provider, endBindings);
    this.#picker = picker;
    this.#createCalendar = signal(options.features.calendar);
    const { status, value } = (this.machine = picker.field);
    this.options = options;
    this.context = options.context;
    this.activeMode = options.activeMode;
    this.value = value as Signal<PickerValue<M, D, O>>;
    this.today = picker.clock.today;
    this.disabled = status.disabled;
    this.readonly = status.readonly;
    this.required = status.required;
    this.editable = status.editable;
    this.problem = computed(() => status.problem());
    this.error = status.error;
    this.canOpen = picker.canOpen;
    this.isOpen = picker.isOpen;
    this.showsCalendar = picker.showsCalendar;
  }

  /** What the calendar shows, and its commands. It is built on first use. */
  get calendar(): Calendar {
    if (this.#calendar) return this.#calendar;
    const create = this.#createCalendar();
    if (create) return (this.#calendar = create(this.#picker));
    throw datepickerError(
      invalid(
        'calendar',
        'not loaded',
        DEV_MODE && 'a lazy picker has no calendar until it is shown. Wait for (periodChange).',
      ),
    );
  }

  /** @internal The calendar is handed in, so that a field can be bundled without it. */
  attachCalendar(create: CalendarFactory): void {
    untracked(() => {
      this.#createCalendar.set(create);
      this.#waitingNavigation?.();
      this.#waitingNavigation = undefined;
    });
  }

  /** The comparison range that the calendar shows. */
  get comparison(): Signal<DaySpan | null> {
    return this.comparing.span;
  }

  /** @internal What is selected, picks that wait for Apply included. */
  get selection(): Pick<Selection, 'points' | 'selected' | 'openEnd' | 'complete' | 'check'> {
    return this.#picker.selection;
  }

  /** @internal */
  get commands(): SelectionCommands {
    return this.#picker.commands;
  }

  /** @internal */
  get comparing(): Comparison {
    return (this.#comparison ??= new Comparison(this.#picker.options, this.#picker.outputs));
  }

  /** @internal The field of one end of a range, for a form to link to. */
  end(part: FieldPart): FieldMachine | undefined {
    return this.#picker.end(part);
  }

  /** @internal The mode, the limits and the other rule options, with the locale and the zone. */
  rules(): Rules {
    return this.#picker.validator.rules();
  }

  /** @internal What the picker does with times, if it has any. */
  times(): PickerTimes | undefined {
    return this.#picker.times();
  }

  /** Opens the popup on the value, or else on `startAt` or today. */
  open(): void {
    untracked(() => {
      if (!this.isOpen() && this.canOpen()) {
        this.#calendar?.restart();
        this.#waitingNavigation = undefined;
      }
      this.#picker.open();
    });
  }

  /** Closes the popup. An unfinished range, and picks that were not applied, are dropped. */
  close(): void {
    untracked(() => this.#picker.close());
  }

  /** Opens the popup if it is closed, and else closes it. */
  toggle(): void {
    if (untracked(this.isOpen)) this.close();
    else this.open();
  }

  /**
   * Picks a date as a click would, or sets a whole value. Rules and plugins apply. Returns whether
   * it was allowed. If it was not, `calendar.notice()` has the reason.
   */
  select(value: PickerInput<M, D> | DateInput<D>): boolean {
    return untracked(() => {
      const { options, commands } = this.#picker;
      const point = readDate(value, options.context());
      if (point) return commands.pick(point);
      const points = readValue(value, options.activeMode(), options.context());
      if (points) return commands.select(points);
      options.report(
        invalid(
          'select()',
          value,
          DEV_MODE && `select() needs a date or a "${this.mode()}" value, not ${show(value)}.`,
        ),
      );
      return false;
    });
  }

  /**
   * Does what the "No start date" or "No end date" button does: leaves that end open, or asks for
   * it again. Returns whether it was allowed.
   */
  toggleOpenEnd(end: FieldPart): boolean {
    return untracked(() => this.#picker.commands.toggleOpenEnd(end));
  }

  /** Clears the value and the text. It does not wait for Apply. */
  clear(): void {
    untracked(() => this.#picker.commands.clear());
  }

  /**
   * Makes the picks that wait for Apply the value, and closes the popup. Returns `false` for an
   * unfinished range, unless `openRange` allows it.
   */
  apply(): boolean {
    return untracked(() => this.#picker.commands.apply());
  }

  /** Drops an unfinished range and the picks that were not applied, and closes. */
  cancel(): void {
    untracked(() => this.#picker.commands.cancel());
  }

  /** Shows a date, in the given view or else in the view where dates are picked. */
  navigateTo(date: DateInput<D>, view?: CalendarView): void {
    untracked(() => {
      const point = readOption('navigateTo()', date, this.context());
      const navigate = () => point && this.calendar.show(point.day, view);
      if (this.#createCalendar()) navigate();
      else this.#waitingNavigation = navigate;
    });
  }

  /**
   * Focuses the calendar if it is shown, and otherwise the field. With no host directive, it calls
   * your `onFocusRequest`.
   */
  focus(): void {
    untracked(() => this.#picker.outputs.onFocusRequest?.());
  }

  /** Marks the picker as touched. A missing required value then shows its error. */
  markTouched(): void {
    untracked(() => this.machine.touch());
  }

  /** A label or an error in the picker's language. */
  message(key: keyof PickerMessages, params?: MessageParams): string {
    return this.context().say(key, params);
  }

  /** @internal Looks whether the day has changed. */
  refreshToday(): void {
    this.#picker.clock.refresh();
  }

  /** @internal Loads the availability that is needed now. An effect calls it, and tracks what it reads. */
  loadAvailability(): void {
    this.#picker.loadAvailability(() =>
      this.#createCalendar() ? this.calendar.pickableDays() : null,
    );
  }

  /** @internal */
  abortRequests(): void {
    this.#picker.abortRequests();
  }
}
