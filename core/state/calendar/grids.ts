import { computed, type Signal } from '@angular/core';
import { spansOver } from '../../engine/calendar/calendar-system.js';
import { dateFormatter, printDay, printNumber } from '../../engine/calendar/intl.js';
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
  utcOf,
} from '../../engine/calendar/iso-day.js';
import { placeInWeek, weekNumber } from '../../engine/calendar/week.js';
import type { DateProblem } from '../../engine/rules/problem.js';
import { formatValueText } from '../../engine/text/index.js';
import { localDate } from '../../engine/value/date-point.js';
import type { CalendarCell, CalendarGrid, CalendarRow, CalendarWeekday } from './calendar-grid.js';
import type { Highlight } from './highlight.js';
import type { DatepickerHooks } from '../hooks/datepicker-hooks.js';
import { type Navigation, PANELS } from './navigation.js';
import type { Settings } from '../options/options.js';
import type { Validation } from '../value/validator.js';

type PickCheck = (day: IsoDay) => DateProblem | null;

/** Lays out the visible panel. Hover and focus are kept out, so that they redraw nothing here. */
export class Grids {
  readonly all = computed<CalendarGrid[]>(() => {
    const { pages, view, baseView } = this.navigation;
    const check: PickCheck =
      view() === baseView()
        ? this.validation.pickCheck()
        : (day) => this.settings.rules().checkLimits(day);
    return pages().map((page) => ({
      ...page,
      view: view(),
      label: this.navigation.labelOf(page),
      weekdays: view() === 'day' ? this.#weekdays() : [],
      rows: view() === 'day' ? this.#weeks(page, check) : this.#periods(page, check),
    }));
  });

  /** The days on show that can be picked, or `null` on a panel that only navigates. */
  readonly pickable = computed<DaySpan | null>(() => {
    const { view, start, end } = this.navigation.period();
    if (view !== this.navigation.baseView()) return null;
    if (view !== 'day' || !this.#showsOutside()) return { start, end };
    const { lead, rows } = this.#layoutOf({ start, end });
    return { start: addDays(start, -lead), end: addDays(start, rows * 7 - lead - 1) };
  });

  readonly showsWeekNumbers = computed(
    () => this.settings.options.showWeekNumbers ?? this.settings.mode() === 'week',
  );

  /** Side by side, a day would otherwise stand in two grids. */
  readonly #showsOutside = computed(
    () => this.navigation.pages().length === 1 && this.settings.options.showOutsideDays !== false,
  );

  readonly #weekdays = computed<CalendarWeekday[]>(() => {
    const { locale, weekRule } = this.settings.context();
    const indexes = range(7).map((place) => (weekRule.firstDay + place) % 7);
    const names = (weekday: 'narrow' | 'short' | 'long') =>
      indexes.map((index) => printDay(addDays(A_SUNDAY, index), locale.tag, { weekday }));
    const [short, long] = [names('short'), names('long')];
    const texts = short.some((name) => name.length > 4) ? names('narrow') : short;
    return indexes.map((index, place) => ({ index, text: texts[place], name: long[place] }));
  });

  constructor(
    private readonly settings: Settings,
    private readonly navigation: Navigation,
    private readonly validation: Validation,
    private readonly highlight: Highlight,
    private readonly hooks: Signal<DatepickerHooks>,
  ) {}

  #layoutOf({ start, end }: DaySpan) {
    const { options, context } = this.settings;
    const lead = placeInWeek(start, context().weekRule.firstDay);
    const rows = options.fixedWeeks ? 6 : Math.ceil((lead + daysBetween(start, end) + 1) / 7);
    return { lead, rows };
  }

  #weeks(month: DaySpan, check: PickCheck): CalendarRow[] {
    const { locale, calendar, weekRule } = this.settings.context();
    const { holidayOf } = this.settings.rules();
    const today = this.settings.today();
    const hooks = this.hooks();
    const names = dateFormatter(locale.tag, { dateStyle: 'full' });
    const { lead, rows } = this.#layoutOf(month);
    const shown = this.#showsOutside() ? { start: FIRST_DAY, end: LAST_DAY } : month;
    const [first, last] = [shown.start, shown.end].map((day) => daysBetween(month.start, day));

    const cellAt = (offset: number, { index }: CalendarWeekday): CalendarCell | null => {
      if (offset < first || offset > last) return null;
      const day = addDays(month.start, offset);
      const problem = check(day);
      const holiday = holidayOf(day) ?? null;
      const selected = this.highlight.isSelected({ start: day, end: day });
      const tooltip = hooks.getDayCellTooltip?.(localDate(day), holiday);
      return {
        view: 'day',
        day,
        start: day,
        end: day,
        text:
          hooks.formatDayNumber?.(localDate(day)) ||
          printNumber(calendar.dayOfMonth(day), locale.tag),
        label: hooks.formatAriaLabel?.(localDate(day)) || names.format(utcOf(day)),
        tooltip: joinTexts(problem?.message, tooltip || holiday),
        holiday,
        classes:
          hooks.getDayCellClasses?.(
            localDate(day),
            selected,
            !!problem,
            day === today,
            !!holiday,
          ) ?? NONE,
        today: day === today,
        weekend: locale.weekend.includes(index),
        outside: !holds(month, day),
        disabled: !!problem,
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

  #periods(page: DaySpan, check: PickCheck): CalendarRow[] {
    const { locale, calendar, text } = this.settings.context();
    const { limits } = this.settings.rules();
    const view = this.navigation.view() as 'month' | 'quarter' | 'year';
    const today = this.settings.today();

    const cells = spansOver(page, view, calendar).map((span): CalendarCell => {
      const day = overlaps(span, limits) ? clampDay(span.start, limits) : span.start;
      const problem = check(day);
      const label = formatValueText([span.start, span.end], view, { ...text, format: undefined });
      return {
        ...span,
        view,
        day,
        text:
          view === 'quarter'
            ? label
            : printDay(
                span.start,
                locale.tag,
                view === 'year' ? { year: 'numeric' } : { month: 'long' },
              ),
        label,
        tooltip: problem?.message ?? null,
        holiday: null,
        classes: NONE,
        today: holds(span, today),
        weekend: false,
        outside: false,
        disabled: !!problem,
        selected: this.highlight.isSelected(span),
      };
    });
    const { columns } = PANELS[view];
    return range(Math.ceil(cells.length / columns)).map((row) => ({
      week: null,
      cells: range(columns).map((column) => cells[row * columns + column] ?? null),
    }));
  }
}

const A_SUNDAY = '2023-01-01';
const NONE: readonly string[] = [];
const range = (length: number) => Array.from({ length }, (_, index) => index);

/** The reason for a refusal, then another text, unless the reason holds it already. */
const joinTexts = (reason: string | undefined, text: string | null) =>
  reason && text && !reason.includes(text) ? `${reason}\n${text}` : (reason ?? text);
