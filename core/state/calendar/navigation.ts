import { computed, linkedSignal, signal } from '@angular/core';
import { type CalendarUnit, monthIndex, spansOver } from '../../engine/calendar/calendar-system.js';
import { printDay } from '../../engine/calendar/intl.js';
import { addDays, clampDay, type DaySpan, type IsoDay } from '../../engine/calendar/iso-day.js';
import { wholeNumber } from '../../engine/report.js';
import { isFiscal } from '../../engine/text/fiscal-year-text.js';
import { printPeriod } from '../../engine/text/period-text.js';
import { readOption } from '../../engine/value/date-point.js';
import { datesIn } from '../../engine/value/open-range.js';
import type { CalendarView, VisiblePeriod } from '../options/datepicker-options.js';
import type { PickerState } from '../picker-state.js';
import type { MonthLayout } from './month-layout.js';
import { monthPrinter } from './month-printer.js';

/** The shape of a view: its cells in a row, and how far one page reaches. */
interface ViewShape {
  readonly columns: number;
  readonly page: readonly [number, CalendarUnit];
}

const SHAPES: Readonly<Record<CalendarView, ViewShape>> = {
  day: { columns: 7, page: [1, 'month'] },
  month: { columns: 3, page: [1, 'year'] },
  quarter: { columns: 2, page: [1, 'year'] },
  year: { columns: 4, page: [20, 'year'] },
};

/** A fiscal year's name is too wide for four columns. */
const FISCAL_YEARS: ViewShape = { columns: 3, page: [15, 'year'] };

/** Where the calendar stands. Each move makes a new one. */
export interface Position {
  readonly active: IsoDay;
  /** A day of the first visible month. */
  readonly first: IsoDay;
  /** Set if the move chose that month, as a page button does. A key moves only the tab stop. */
  readonly isPaged?: boolean;
}

/** The owner of the calendar's position: its view, its period, and the day with its one tab stop. */
export class Navigation {
  readonly #picker: PickerState;

  /** The view in which this mode picks. */
  readonly baseView = computed<CalendarView>(() => {
    const { unit } = this.#picker.options.activeMode();
    return unit === 'week' ? 'day' : unit;
  });
  /** The views that this mode has, from the base outwards. */
  readonly views = computed<CalendarView[]>(() => {
    const base = this.baseView();
    return base === 'day' ? [base, 'month', 'year'] : base === 'year' ? [base] : [base, 'year'];
  });

  readonly #openings = signal(0);
  readonly #view = linkedSignal(() => {
    this.#openings();
    return this.views().find((view) => view === this.#picker.options.startView) ?? this.baseView();
  });
  readonly view = this.#view.asReadonly();

  /** The day on which the calendar opens. */
  readonly #home = computed(() => {
    const { options, field, clock } = this.#picker;
    return (
      (field.halfRange()?.find(Boolean) ?? datesIn(field.points())[0])?.day ??
      readOption('startAt', options.startAt, options.context())?.day ??
      clock.today()
    );
  });
  /** Where the user went. Opening again, a new value or a new `startAt` goes back to `#home`. */
  readonly position = linkedSignal<string, Position | null>({
    source: computed(() => this.#openings() + this.#home() + this.#picker.field.key()),
    computation: () => null,
  });

  readonly active = computed(() => clampDay(this.position()?.active ?? this.#home(), this.#limits));

  readonly #monthCount = computed(
    () =>
      wholeNumber('months', this.#picker.options.months, 1, 12, this.#picker.options.report) ?? 1,
  );

  /** What decides the visible months, if they do not page. */
  readonly layout = signal<MonthLayout | null>(null);

  /** The span of each visible grid. It stays the same object while the focus moves within it. */
  readonly pages = computed(
    () =>
      this.view() === 'day' ? (this.layout()?.heading() ?? this.#monthPages()) : [this.#yearPage()],
    {
      equal: (a, b) => JSON.stringify(a) === JSON.stringify(b),
    },
  );

  readonly period = computed<VisiblePeriod>(() => ({
    view: this.view(),
    start: this.pages()[0].start,
    end: this.pages().at(-1)!.end,
  }));

  /** The visible period in words. */
  readonly label = computed(() => this.labelOf(this.period()));

  readonly #printMonth = computed(() => monthPrinter(this.#picker.options));

  #reported = '';

  constructor(picker: PickerState) {
    this.#picker = picker;
  }

  get viewShape(): ViewShape {
    return this.view() === 'year' && this.#picksFiscal() ? FISCAL_YEARS : SHAPES[this.view()];
  }

  /** A view that only leads to a month has calendar years. One that the user picks in has fiscal ones. */
  get calendar() {
    const { calendar, fiscal } = this.#picker.options.context();
    return this.#picksFiscal() ? fiscal : calendar;
  }

  /** The month, quarter or year of a cell in words. */
  nameOf(day: IsoDay, view: 'month' | 'quarter' | 'year'): string {
    const { text } = this.#picker.options.context();
    const fiscalYearStart = this.#picksFiscal() ? text.fiscalYearStart : 1;
    return printPeriod(day, view, { ...text, format: undefined, fiscalYearStart });
  }

  /** The year of a day, as a cell or the heading shows it. */
  yearText(day: IsoDay): string {
    return this.#picksFiscal()
      ? this.nameOf(day, 'year')
      : printDay(day, this.#picker.options.context().locale.tag, { year: 'numeric' });
  }

  /** Goes back to the start view and the value. */
  restart(): void {
    this.#openings.update((count) => count + 1);
  }

  /** Moves the tab stop, within the limits. The months shift only as far as needed to show it. */
  moveTo(day: IsoDay, view = this.view(), page?: IsoDay): void {
    const active = clampDay(day, this.#limits);
    const first = this.view() === 'day' ? (page ?? this.pages()[0].start) : active;
    this.position.set({ active, first, isPaged: !!page });
    this.#view.set(view);
    this.reportPeriod();
  }

  /** Moves into a month or a year, to the same place that the tab stop had in its own. */
  moveInto(span: DaySpan, unit: CalendarUnit, view: CalendarView, active = this.active()): void {
    const calendar = this.calendar;
    const place = monthIndex(calendar.monthsOf(active), active);
    const month =
      unit === 'year'
        ? calendar
            .monthsOf(span.start)
            .slice(0, place + 1)
            .at(-1)!
        : span;
    const day = clampDay(addDays(month.start, calendar.dayOfMonth(active) - 1), month);
    this.moveTo(day, view, day);
  }

  /** Whether any day within the limits lies before (-1) or after (1) the visible period. */
  canPage(direction: number): boolean {
    const { start, end } = this.period();
    return direction < 0 ? start > this.#limits.start : end < this.#limits.end;
  }

  /** Goes back (-1) or forward (1), by a page or by another length, as far as the limits allow. */
  page(direction: number, [count, unit] = this.viewShape.page): void {
    if (!this.canPage(direction)) return;
    const step = (day: IsoDay) => this.calendar.add(day, count * direction, unit);
    this.moveTo(step(this.active()), this.view(), step(this.period().start));
  }

  /** Runs a change of value without letting it move the calendar. */
  holdStill<T>(change: () => T): T {
    const position = { active: this.active(), first: this.pages()[0].start };
    const result = change();
    this.position.set(position);
    return result;
  }

  /** Tells the app of the visible period, if it has not heard of it yet. */
  reportPeriod(): void {
    const period = this.period();
    const key = period.view + period.start + period.end;
    if (key === this.#reported) return;
    this.#reported = key;
    this.#picker.outputs.onPeriodChange?.(period);
  }

  /** A span of the present view in words: "March 2026", "2026" or "2020 – 2039". */
  labelOf({ start, end }: DaySpan): string {
    const days = this.view() === 'day';
    const print = days ? this.#printMonth() : (day: IsoDay) => this.yearText(day);
    // formatRange() is slower, and has other patterns than format() in some locales.
    return this.calendar.spanOf(start, days ? 'month' : 'year').end < end
      ? `${print(start)} – ${print(end)}`
      : print(start);
  }

  #monthPages(): DaySpan[] {
    const count = this.#monthCount();
    const active = this.active();
    const wanted = this.position()?.first ?? active;
    const earliest = this.calendar.add(active, 1 - count, 'month');
    // Show earlier months, if there are any, in place of those wholly past the limit.
    const latest = clampDay(this.calendar.add(this.#limits.end, 1 - count, 'month'), this.#limits);
    const first = clampDay(wanted < latest ? wanted : latest, { start: earliest, end: active });
    const last = this.calendar.add(first, count - 1, 'month');
    return spansOver({ start: first, end: last }, 'month', this.calendar);
  }

  #picksFiscal(): boolean {
    const base = this.baseView();
    return (base === 'quarter' || base === 'year') && isFiscal(this.#picker.options.context().text);
  }

  #yearPage(): DaySpan {
    const active = this.calendar.spanOf(this.active(), 'year').start;
    const [years] = this.viewShape.page;
    const { calendar } = this.#picker.options.context().locale;
    // Pages begin at round years, as the cells print them. Short eras follow the Gregorian count.
    const year = /gregory|japanese|roc/.test(calendar)
      ? active
      : printDay(active, 'en', { calendar, year: 'numeric' });
    const before = Math.abs(parseInt(year)) % years;
    const yearAt = (offset: number) =>
      this.calendar.spanOf(this.calendar.add(active, offset, 'year'), 'year');
    return { start: yearAt(-before).start, end: yearAt(years - 1 - before).end };
  }

  get #limits() {
    return this.#picker.validator.rules().limits;
  }
}
