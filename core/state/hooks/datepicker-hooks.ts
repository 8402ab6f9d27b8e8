import type { ProviderToken } from '@angular/core';
import type { DatepickerMode } from '../../engine/modes/mode.js';

/**
 * A value as hooks see it, whatever the app's value type. The local fields of each `Date` name the
 * day, also when the picker has its own zone. `end` is `null` while a range is unfinished, and so
 * is the end that an open range lacks.
 */
export type DatepickerValue = Date | { start: Date | null; end: Date | null } | Date[] | null;

/** Hooks that change how a day looks. Classes add up, and the first non-empty text wins. */
export interface DayCellRenderHook {
  getDayCellClasses?(
    date: Date,
    isSelected: boolean,
    isDisabled: boolean,
    isToday: boolean,
    isHoliday: boolean,
  ): string[];
  getDayCellTooltip?(date: Date, holidayLabel: string | null): string | null;
  formatDayNumber?(date: Date): string;
}

/** Hooks that refuse dates. All plugins must agree. */
export interface ValidationHook {
  /** A list never holds `date` itself, so a limit on the count leaves chosen days valid. */
  validateDate?(date: Date, currentValue: DatepickerValue, mode: DatepickerMode): boolean;
  /** The end that an open range lacks is the limit on that side, or else in the year 1 or 9999. */
  validateRange?(start: Date, end: Date): boolean;
  /** The message for a date that this plugin refused, or for the end of a range that it refused. */
  getValidationError?(date: Date): string | null;
}

/** What a shortcut can read and do. The commands follow the same rules as a click. */
export interface KeyboardShortcutContext {
  /** The first day of the visible period. */
  currentDate: Date;
  focusedDate: Date | null;
  /** The value in `single` mode. */
  selectedDate: Date | null;
  /** The value in `multiple` mode. */
  selectedDates: Date[];
  startDate: Date | null;
  endDate: Date | null;
  mode: DatepickerMode;
  isCalendarOpen: boolean;
  /** Today in the picker's zone. */
  today: Date;
  /** Moves the focus to a date, within the present view. */
  focus(date: Date): void;
  /** Shows a date, in the view where dates are picked. */
  navigateTo(date: Date): void;
  /** Picks a date, or sets a whole value. Says whether the rules allowed it. */
  select(value: DatepickerValue): boolean;
  clear(): void;
  close(): void;
  /** Shows or hides the list that `getShortcutHelp()` gives. */
  toggleHelp(): void;
}

/** One line in the list of shortcuts. */
export interface KeyboardShortcutHelp {
  key: string;
  description: string;
  /** Keys to hold, such as `Ctrl`. */
  modifiers?: string[];
}

/** Hooks for keys pressed in the grid. The first to return `true` wins, ahead of built-in keys. */
export interface KeyboardShortcutHook {
  handleShortcut?(event: KeyboardEvent, context: KeyboardShortcutContext): boolean;
  getShortcutHelp?(): KeyboardShortcutHelp[];
}

/** Hooks for text. The first non-empty result wins. */
export interface DateFormatHook {
  formatDisplayValue?(value: DatepickerValue, mode: DatepickerMode): string;
  formatAriaLabel?(date: Date): string;
  /** Reads the field's text ahead of the built-in reader. `null` leaves it to the next. */
  parseInput?(text: string, mode: DatepickerMode): DatepickerValue;
}

/** Hooks around a pick and the popup. Any plugin may veto, and all are told, in order. */
export interface EventHook {
  /** Returns `false` to veto. It is not asked when a day is deselected. */
  beforeDateSelect?(date: Date, currentValue: DatepickerValue): boolean;
  afterDateSelect?(date: Date, newValue: DatepickerValue): void;
  onCalendarOpen?(): void;
  onCalendarClose?(): void;
}

/** A plugin: an object with any of the hooks. */
export interface DatepickerHooks
  extends DayCellRenderHook, ValidationHook, KeyboardShortcutHook, DateFormatHook, EventHook {
  /** Names the plugin in error reports. */
  readonly name?: string;
}

/**
 * Hooks, or a way to get them: an injectable class, a token, or a factory. A factory runs once for
 * each picker, and can `inject()` that picker's `DatepickerController`.
 */
export type DatepickerPlugin =
  DatepickerHooks | (() => DatepickerHooks) | ProviderToken<DatepickerHooks>;
