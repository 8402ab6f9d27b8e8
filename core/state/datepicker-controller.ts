import { computed, type Signal, untracked, type WritableSignal } from '@angular/core';
import type { DaySpan, IsoDay } from '../engine/calendar/iso-day.js';
import type { LocaleInfo } from '../engine/calendar/locale.js';
import type { MessageParams } from '../engine/message.js';
import type { PickerMessages } from '../engine/messages/picker-messages.js';
import type { DatepickerMode } from '../engine/modes/mode.js';
import { show } from '../engine/report.js';
import type { DateProblem } from '../engine/rules/problem.js';
import { type DateInput, readDate, readOption } from '../engine/value/date-point.js';
import { type PickerInput, type PickerValue, readValue } from '../engine/value/value.js';
import { Calendar } from './calendar/calendar.js';
import type { ControlState } from './field/shown-error.js';
import type { CalendarView, DatepickerSettings } from './options/datepicker-options.js';
import type { FieldPart } from './value/date-editor.js';
import { OpenState } from './open-state.js';
import { Parts } from './picker-state.js';
import { Picks } from './value/selection-commands.js';
import type { Settings } from './options/options.js';

/** The text of a picker's field. `part` names one of a range's two fields. */
export interface DatepickerField {
  /** What the field shows. */
  text(part?: FieldPart): string;
  /** The format that it expects, such as `MM/DD/YYYY`. */
  hint(part?: FieldPart): string;
  /** Takes edited text. A complete value is committed at once. */
  type(text: string, part?: FieldPart): void;
  /** Ends the editing, as Enter or leaving the field does. Short forms are committed now. */
  finish(): void;
}

/**
 * A date picker with no markup: signals to read and commands to call. Make one with
 * `createDatepickerController()`, or inject the nearest picker's.
 */
export class DatepickerController<M extends DatepickerMode = DatepickerMode, D = unknown> {
  /** @internal */
  readonly parts: Parts;
  /** @internal */
  readonly control: ControlState;

  /** Each option as it now stands. Reading one in a template or a `computed` tracks it. */
  readonly options: Readonly<DatepickerSettings>;
  readonly mode: Signal<DatepickerMode>;
  /** Today in the picker's zone. */
  readonly today: Signal<IsoDay>;
  /** The first pick of an unfinished range. */
  readonly anchor: Signal<IsoDay | null>;
  readonly disabled: Signal<boolean>;
  readonly readonly: Signal<boolean>;
  readonly required: Signal<boolean>;
  /** Whether the user can change the value. */
  readonly editable: Signal<boolean>;
  /** The message to show now. Half-typed text and an untouched empty field have none yet. */
  readonly error: Signal<string | null>;
  readonly field: DatepickerField;

  /** The value in the app's type, or `null`. */
  readonly value = computed(() => {
    const { value } = this.parts;
    return value.write(value.points(), []) as PickerValue<M, D>;
  });
  readonly locale = computed<LocaleInfo>(() => this.settings.context().locale);
  /** Whether there is a value or some text to clear. */
  readonly clearable = computed(() => this.editable() && !!(this.field.text() || this.problem()));
  /** Whether there is a popup, and the user may open it. */
  readonly canOpen = computed(
    () => this.editable() && !this.options.inline && !this.options.calendarDisabled,
  );

  readonly #popup = new OpenState(this.canOpen);
  readonly isOpen = this.#popup.isOpen;
  /** Whether the calendar is inline, or open. */
  readonly showsCalendar = computed(() => !!this.options.inline || this.isOpen());

  /** Why the text or the value is invalid, which is what a form is told. */
  readonly problem: Signal<DateProblem | null>;

  #picks?: Picks;
  #calendar?: Calendar;

  /** @internal */
  constructor(
    private readonly settings: Settings,
    raw?: WritableSignal<unknown>,
  ) {
    const provider = { provide: DatepickerController, useValue: this };
    const parts = (this.parts = new Parts(settings, raw, this.showsCalendar, provider));
    this.options = settings.options;
    this.mode = settings.mode;
    this.today = settings.today;
    this.anchor = parts.value.anchor;
    const control = (this.control = parts.control);
    this.problem = control.problem;
    this.disabled = control.disabled;
    this.readonly = control.readonly;
    this.required = control.required;
    this.editable = control.editable;
    this.error = control.error;
    this.field = parts.field;
  }

  get calendar(): Calendar {
    return (this.#calendar ??= new Calendar(this.parts, this.picks));
  }

  /** @internal */
  get picks(): Picks {
    return (this.#picks ??= new Picks(this.parts, () => this.close()));
  }

  /** The comparison range that is drawn. */
  get comparison(): Signal<DaySpan | null> {
    return this.parts.comparison.span;
  }

  /** Opens the popup on the value, or else on `startAt` or today. */
  open(): void {
    untracked(() => {
      if (this.isOpen() || !this.canOpen()) return;
      this.field.finish();
      this.settings.refreshToday();
      this.parts.navigation.restart();
      this.picks.notice.set({ text: this.parts.navigation.label() });
      this.#popup.open();
      this.settings.options.onOpened?.();
      this.parts.hooks().onCalendarOpen?.();
    });
  }

  /** Closes the popup. An unfinished range, and picks that were not applied, are dropped. */
  close(): void {
    untracked(() => {
      if (!this.#popup.close()) return;
      this.parts.selection.discard();
      this.parts.highlight.pointed.set(null);
      this.parts.availability.release();
      this.markTouched();
      this.settings.options.onClosed?.();
      this.parts.hooks().onCalendarClose?.();
    });
  }

  toggle(): void {
    if (untracked(this.isOpen)) this.close();
    else this.open();
  }

  /**
   * Picks a date as a click would, or sets a whole value, through the same rules and hooks.
   * Says whether it was allowed; `calendar.notice` has the reason if it was not.
   */
  select(value: PickerInput<M, D> | DateInput<D>): boolean {
    return untracked(() => {
      const { context, mode, report } = this.settings;
      const dates = readDate(value, context()) ?? readValue(value, mode(), context());
      if (!dates) report(`select() needs a date or a "${mode()}" value, not ${show(value)}.`);
      return !!dates && this.picks.choose(dates);
    });
  }

  /** Empties the value and the field, at once. */
  clear(): void {
    untracked(() => this.picks.clear());
  }

  /** Commits the picks that `requireApply` held back, and closes. An unfinished range refuses. */
  apply(): boolean {
    return untracked(() => this.picks.apply());
  }

  /** Drops an unfinished range and the picks that were not applied, and closes. */
  cancel(): void {
    untracked(() => this.picks.cancel());
  }

  /** Shows a date, on the given panel or else on the one where dates are picked. */
  navigateTo(date: DateInput<D>, view?: CalendarView): void {
    untracked(() => {
      const { navigation } = this.parts;
      const day = readOption('navigateTo()', date, this.settings.context())?.day;
      const known = navigation.views().find((other) => other === view);
      if (day) navigation.moveTo(day, known ?? navigation.baseView(), day);
    });
  }

  /** Moves the focus to the calendar if it is shown, and else to the field. */
  focus(): void {
    untracked(() => this.settings.options.onFocusRequest?.());
  }

  /** Says that the user has finished with the picker, so that a missing value is an error now. */
  markTouched(): void {
    this.control.markTouched();
  }

  /** A label or an error in the picker's language. */
  message(key: keyof PickerMessages, params?: MessageParams): string {
    return this.settings.context().say(key, params);
  }
}
