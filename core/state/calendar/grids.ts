import { computed } from '@angular/core';
import { spansOver } from '../../engine/calendar/calendar-system.js';
import { printDay, printNumber } from '../../engine/calendar/intl.js';
import {
  addDays,
  clampDay,
  daysBetween,
  type DaySpan,
  FIRST_DAY,
  holds,
  type IsoDay,
  LAST_DAY,
  overlaps,
} from '../../engine/calendar/iso-day.js';
import { placeInWeek, weekNumber } from '../../engine/calendar/week.js';
import type { Refusal } from '../../engine/rules/refusal.js';
import { localDate } from '../../engine/value/date-point.js';
import type { AvailabilityStatus } from '../availability/availability-loader.js';
import type { PickerState } from '../picker-state.js';
import type { CalendarCell, CalendarGrid, CalendarRow, CalendarWeekday } from './calendar-grid.js';
import { dateClassesOf } from './date-classes.js';
import { dayNamer, type NameStyle } from './day-names.js';
import type { Highlight } from './highlight.js';
import type { Navigation } from './navigation.js';

type CellCheck = (day: IsoDay) => Pick<Refusal, 'message'> | null;

/** Lays out the current view. Hover and focus are kept out, so that they redraw nothing here. */
export class Grids {
  readonly #picker: PickerState;
  readonly #navigation: Navigation;
  readonly #highlight: Highlight;

  readonly all = computed<CalendarGrid[]>(() => {
    const { pages, view, baseView, layout } = this.#navigation;
    const check: CellCheck =
      view() === baseView()
        ? this.#pickCheck()
        : (day) => this.#picker.validator.rules().checkLimits(day);
    return (layout()?.drawn(this.#picker.availability) ?? pages()).map((page) => ({
      ...page,
      view: view(),
      label: this.#navigation.labelOf(page),
      weekdays: view() === 'day' ? this.#weekdays() : [],
      rows: view() === 'day' ? this.#weeks(page, check) : this.#periods(page, check),
    }));
  });

  /** The days on show that can be picked, or `null` in a view that only navigates. */
  readonly pickable = computed<DaySpan | null>(() => {
    const { view, start, end } = this.#navigation.period();
    if (view !== this.#navigation.baseView()) return null;
    if (view !== 'day' || !this.#showsOutside()) {
      return this.#navigation.layout()?.toLoad() ?? { start, end };
    }
    const { lead, rows } = this.#layoutOf({ start, end });
    return { start: addDays(start, -lead), end: addDays(start, rows * 7 - lead - 1) };
  });

  readonly showsWeekNumbers = computed(
    () => this.#picker.options.showWeekNumbers ?? this.#picker.options.activeMode().unit === 'week',
  );

  /** With several months, a day would otherwise stand in two grids. */
  readonly #showsOutside = computed(
    () =>
      !this.#navigation.layout() &&
      this.#navigation.pages().length === 1 &&
      this.#picker.options.showOutsideDays !== false,
  );

  readonly #weekdays = computed<CalendarWeekday[]>(() => {
    const { locale, weekRule } = this.#picker.options.context();
    const indexes = range(7).map((place) => (weekRule.firstDay + place) % 7);
    const nameOf = (index: number, style: NameStyle) =>
      dayNamer(locale.tag, style)(addDays(A_SUNDAY, index));
    const tooWide = indexes.some((index) => nameOf(index, 'short').length > MAX_WEEKDAY_LENGTH);
    return indexes.map((index) => ({
      index,
      text: nameOf(index, tooWide ? 'narrow' : 'short'),
      name: nameOf(index, 'long'),
    }));
  });

  /** How the loading of the pickable days stands. */
  readonly availability = computed<AvailabilityStatus>(() => {
    const { availability, showsCalendar } = this.#picker;
    const span = availability.loader() && showsCalendar() && this.pickable();
    return span ? (availability.statusOf('calendar', span) ?? 'loading') : 'ready';
  });

  constructor(picker: PickerState, navigation: Navigation, highlight: Highlight) {
    this.#picker = picker;
    this.#navigation = navigation;
    this.#highlight = highlight;
  }

  /** Why a cell cannot be used at all: it is beyond the limits, or its availability is not known yet. */
  checkReach(day: IsoDay): ReturnType<CellCheck> {
    const { validator, selection, availability } = this.#picker;
    const rules = validator.rules();
    if (rules.mode.undoesPick(day, selection.selected())) return null;
    const beyond = rules.checkLimits(day);
    if (beyond || availability.knows({ start: day, end: day })) return beyond;
    return {
      message: rules.context.say(this.availability() === 'failed' ? 'loadFailed' : 'loading'),
    };
  }

  /** What a click on each cell would be told. */
  #pickCheck(): CellCheck {
    const { validator, selection, options } = this.#picker;
    const selected = selection.selected();
    const previous = selection.previous();
    const checks = validator.checksFor(previous);
    return (day) =>
      options.activeMode().undoesPick(day, selected)
        ? null
        : (this.checkReach(day) ?? validator.checkPick({ day }, selected, previous, checks));
  }

  #layoutOf({ start, end }: DaySpan) {
    const { options } = this.#picker;
    const lead = placeInWeek(start, options.context().weekRule.firstDay);
    const rows = options.fixedWeeks ? 6 : Math.ceil((lead + daysBetween(start, end) + 1) / 7);
    return { lead, rows };
  }

  #weeks(month: DaySpan, check: CellCheck): CalendarRow[] {
    const { locale, calendar, weekRule } = this.#picker.options.context();
    const { holidayOf } = this.#picker.validator.rules();
    const today = this.#picker.clock.today();
    const hooks = this.#picker.hooks();
    const nameOf = dayNamer(locale.tag, 'full');
    const { lead, rows } = this.#layoutOf(month);
    const shown = this.#showsOutside() ? { start: FIRST_DAY, end: LAST_DAY } : month;
    const first = daysBetween(month.start, shown.start);
    const last = daysBetween(month.start, shown.end);

    const cellAt = (offset: number, { index }: CalendarWeekday): CalendarCell | null => {
      if (offset < first || offset > last) return null;
      const day = addDays(month.start, offset);
      const refusal = check(day);
      const holiday = holidayOf(day) ?? null;
      const selected = this.#highlight.isSelected({ start: day, end: day });
      const tooltip = hooks.getDayCellTooltip?.(localDate(day), holiday);
      return {
        view: 'day',
        day,
        start: day,
        end: day,
        text:
          hooks.formatDayNumber?.(localDate(day)) ||
          printNumber(calendar.dayOfMonth(day), locale.tag),
        label: hooks.formatAriaLabel?.(localDate(day)) || nameOf(day),
        tooltip: joinTexts(refusal?.message, tooltip || holiday),
        holiday,
        classes: dateClassesOf(day, this.#picker.options).concat(
          hooks.getDayCellClasses?.(
            localDate(day),
            selected,
            !!refusal,
            day === today,
            !!holiday,
          ) ?? NONE,
        ),
        today: day === today,
        weekend: locale.weekend.includes(index),
        outside: !holds(month, day),
        disabled: !!refusal,
        selected,
      };
    };

    return range(rows).map((row) => {
      const cells = this.#weekdays().map((weekday, place) =>
        cellAt(row * 7 + place - lead, weekday),
      );
      const day = this.showsWeekNumbers() && addDays(month.start, row * 7 - lead);
      return { cells, week: day ? printNumber(weekNumber(day, weekRule).week, locale.tag) : null };
    });
  }

  #periods(page: DaySpan, check: CellCheck): CalendarRow[] {
    const { locale } = this.#picker.options.context();
    const navigation = this.#navigation;
    const { limits } = this.#picker.validator.rules();
    const view = navigation.view() as 'month' | 'quarter' | 'year';
    const today = this.#picker.clock.today();

    const cells = spansOver(page, view, navigation.calendar).map((span): CalendarCell => {
      const day = overlaps(span, limits) ? clampDay(span.start, limits) : span.start;
      const refusal = check(day);
      const label = navigation.nameOf(span.start, view);
      return {
        ...span,
        view,
        day,
        text:
          view === 'quarter'
            ? label
            : view === 'year'
              ? navigation.yearText(span.start)
              : printDay(span.start, locale.tag, { month: 'long' }),
        label,
        tooltip: refusal?.message ?? null,
        holiday: null,
        classes: NONE,
        today: holds(span, today),
        weekend: false,
        outside: false,
        disabled: !!refusal,
        selected: this.#highlight.isSelected(span),
      };
    });
    const { columns } = navigation.viewShape;
    return range(Math.ceil(cells.length / columns)).map((row) => ({
      week: null,
      cells: range(columns).map((column) => cells[row * columns + column] ?? null),
    }));
  }
}

/** The most letters of a weekday's name that fit a column. */
const MAX_WEEKDAY_LENGTH = 4;
const A_SUNDAY = '2023-01-01';
const NONE: readonly string[] = [];
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** The reason for a refusal, then another text, unless the reason holds it already. */
const joinTexts = (reason: string | undefined, text: string | null) =>
  reason && text && !reason.includes(text) ? `${reason}\n${text}` : (reason ?? text);
