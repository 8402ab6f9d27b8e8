import { computed, linkedSignal, type Signal, untracked } from '@angular/core';
import { clampDay, type DaySpan, holds, type IsoDay } from '../../engine/calendar/iso-day.js';
import { writeDate } from '../../engine/value/value.js';
import type { AvailabilityStatus } from '../availability/availability-loader.js';
import { chordOf } from '../chord.js';
import type { KeyboardShortcutHelp } from '../hooks/datepicker-hooks.js';
import type { CalendarView, VisiblePeriod } from '../options/datepicker-options.js';
import type { PickerState } from '../picker-state.js';
import type { CalendarNotice } from '../value/selection-commands.js';
import type { CalendarCell, CalendarGrid } from './calendar-grid.js';
import { endOpposite, startExtending } from './extend-range.js';
import { Grids } from './grids.js';
import { Highlight } from './highlight.js';
import { targetOf } from './key-map.js';
import { rowsUpTo, withRows } from './kept-rows.js';
import { Navigation } from './navigation.js';
import { shortcutContext } from './shortcut-context.js';
import { type WeekdayColumn, weekdayColumn } from './weekday-column.js';

/** @internal */
export const createCalendar = (picker: PickerState): Calendar => new Calendar(picker);

/** What a calendar shows, and what its controls do. */
export class Calendar {
  readonly #picker: PickerState;
  readonly #navigation: Navigation;
  readonly #highlight: Highlight;
  readonly #grids: Grids;
  readonly #showsHelp = linkedSignal({
    source: () => this.#picker.showsCalendar(),
    computation: () => false,
  });
  /** How many rows each grid keeps on this page, so that a key does not remove the focused one. */
  readonly #keptRows = linkedSignal<unknown, number[]>({
    source: () => this.period(),
    computation: () => [],
  });

  /** One grid for each visible month, or the one grid of another view. */
  readonly grids: Signal<readonly CalendarGrid[]>;
  /** The current view and its days. */
  readonly period: Signal<VisiblePeriod>;
  /** The visible period in words. */
  readonly label: Signal<string>;
  /** The day that has the grid's one tab stop. */
  readonly activeDay: Signal<IsoDay>;
  /** Whether each row begins with its week's number. */
  readonly showsWeekNumbers: Signal<boolean>;
  /** How the `availability` of the visible days stands. */
  readonly availability: Signal<AvailabilityStatus>;

  /** @internal The days on show that can be picked. */
  readonly pickableDays: Signal<DaySpan | null>;
  /** @internal The selected range. */
  readonly range: Signal<DaySpan | null>;
  /** @internal The range that a pick on the pointed day would give. */
  readonly preview: Signal<DaySpan | null>;

  /** What a live region should say: the period, a range's start, or why a pick was refused. */
  readonly notice: Signal<CalendarNotice> = linkedSignal({
    source: () => ({ text: this.label(), outcome: this.#picker.commands.notice() }),
    computation: ({ text, outcome }, previous) =>
      outcome && outcome !== previous?.source.outcome ? outcome : { text },
  });

  /** The plugins' shortcuts, while the user has asked to see them. Each key has its modifiers. */
  readonly shortcuts = computed<readonly KeyboardShortcutHelp[] | null>(
    () =>
      (this.#showsHelp() ? this.#picker.hooks().getShortcutHelp?.() : null)?.map(
        ({ modifiers = [], key, description }) => ({
          key: [...modifiers, key].join('+'),
          description,
        }),
      ) ?? null,
  );

  /** The view that `switchView()` leads to. */
  readonly nextView = computed<CalendarView>(() => {
    const views = this.#navigation.views();
    return views[(views.indexOf(this.period().view) + 1) % views.length];
  });

  /** @internal */
  constructor(picker: PickerState) {
    this.#picker = picker;
    const navigation = (this.#navigation = new Navigation(picker));
    const highlight = (this.#highlight = new Highlight(picker));
    const grids = (this.#grids = new Grids(picker, navigation, highlight));
    this.grids = computed(() =>
      grids.all().map((grid, at) => withRows(grid, this.#keptRows()[at])),
    );
    this.showsWeekNumbers = grids.showsWeekNumbers;
    this.availability = grids.availability;
    this.pickableDays = grids.pickable;
    this.period = navigation.period;
    this.label = navigation.label;
    this.activeDay = navigation.active;
    this.range = highlight.range;
    this.preview = highlight.preview;
    picker.commands.attach(navigation);
  }

  /** @internal */
  get navigation(): Navigation {
    return this.#navigation;
  }

  /** Whether any day within the limits lies before (-1) or after (1) the visible period. */
  canPage(direction: -1 | 1): boolean {
    return this.#navigation.canPage(direction);
  }

  /** Shows the page before (-1) or after (1). */
  page(direction: -1 | 1): void {
    untracked(() => this.#navigation.page(direction));
  }

  /** Shows the same months a year earlier (-1) or later (1), or the nearest within the limits. */
  stepYear(direction: -1 | 1): void {
    untracked(() => this.#navigation.page(direction, [1, 'year']));
  }

  /** Goes from days to months to years, and then back. */
  switchView(): void {
    // Where months scroll, the tab stop can be in another month than the heading names.
    untracked(() =>
      this.#navigation.moveTo(clampDay(this.activeDay(), this.period()), this.nextView()),
    );
  }

  /** Shows today, and picks it where one pick is a whole value. */
  goToToday(): void {
    untracked(() => {
      const { clock, commands, options } = this.#picker;
      const { isList, isRange } = options.activeMode();
      clock.refresh();
      const day = clock.today();
      this.#navigation.moveTo(day, this.#navigation.baseView());
      if (!isList && !isRange) commands.pick({ day });
    });
  }

  /** Asks again for availability that failed to load. */
  retry(): void {
    untracked(() => this.#picker.abortRequests());
  }

  /** Does what a click on a cell does: picks it, or opens it in the next view inwards. */
  activate(cell: CalendarCell): void {
    untracked(() => {
      const { commands, options, outputs, validator } = this.#picker;
      const { day, view } = cell;
      const views = this.#navigation.views();
      const inner = views[views.indexOf(view) - 1];
      const refusal = inner ? validator.rules().checkLimits(day) : this.#grids.checkReach(day);
      if (refusal) return commands.announce(refusal);
      if (inner) this.#navigation.moveInto(cell, view, inner);
      else if (!commands.pick({ day })) return;

      const first = () => writeDate({ day: cell.start }, options.context());
      if (view === 'month') outputs.onMonthSelected?.(first());
      if (view === 'year') outputs.onYearSelected?.(first());
    });
  }

  /** Acts on a key pressed in a grid, plugins first. Says whether the key was used. */
  handleKey(event: KeyboardEvent, rightToLeft = false): boolean {
    return untracked(() => {
      const picker = this.#picker;
      const navigation = this.#navigation;
      const toggleHelp = () => this.#showsHelp.update((shown) => !shown);
      picker.clock.refresh();
      if (picker.hooks().handleShortcut?.(event, shortcutContext(picker, navigation, toggleHelp))) {
        return true;
      }

      const chord = chordOf(event);
      if (chord === 'Enter' || chord === ' ') {
        const cell = this.cellOf(this.activeDay());
        // A held key that opened the calendar must not go on to pick in it.
        if (cell && !event.repeat) this.activate(cell);
        return true;
      }
      const isExtending =
        chord.startsWith('Shift+Arrow') &&
        picker.options.activeMode().isRange &&
        this.pickableDays();
      if (isExtending && !startExtending(this, picker)) return true;
      const target = targetOf(
        isExtending ? event.key : chord,
        rightToLeft,
        this.grids(),
        navigation,
        picker.validator.rules(),
      );
      if (target) {
        const period = this.period();
        const rows = this.grids().map((grid) => rowsUpTo(grid, this.activeDay()));
        navigation.moveTo(target);
        // Months that scroll keep their own rows.
        if (this.period() !== period && !navigation.layout()) this.#keptRows.set(rows);
        this.#highlight.pointAt(this.activeDay());
        if (isExtending && picker.selection.anchor()) {
          // A cell that cannot end the range says why by itself.
          const canEnd = !this.cellOf(this.activeDay())?.disabled;
          picker.commands.announceExtended(canEnd ? this.preview() : null);
        }
      }
      return !!target;
    });
  }

  /** The visible cell that holds a day. */
  cellOf(day: IsoDay): CalendarCell | undefined {
    return (
      this.grids()
        .flatMap(({ rows }) => rows.flatMap(({ cells }) => cells))
        .find((cell) => cell && holds(cell, day)) ?? undefined
    );
  }

  /** @internal Goes back to the start view and the value. */
  restart(): void {
    this.#navigation.restart();
  }

  /** @internal Shows a day, in the given view or else in the one where dates are picked. */
  show(day: IsoDay, view?: CalendarView): void {
    const navigation = this.#navigation;
    const known = navigation.views().find((other) => other === view);
    navigation.moveTo(day, known ?? navigation.baseView(), day);
  }

  /** @internal Shows the month or year that holds a day, as a select does. */
  jumpTo(day: IsoDay, unit: 'month' | 'year'): void {
    const navigation = this.#navigation;
    // The selects name the first visible month, which need not hold the tab stop.
    const from = clampDay(this.activeDay(), navigation.pages()[0]);
    const span = this.#picker.options.context().calendar.spanOf(day, unit);
    navigation.moveInto(span, unit, navigation.view(), from);
  }

  /** @internal Moves the tab stop to a cell. */
  moveTo(cell: CalendarCell): void {
    if (!holds(cell, this.activeDay())) this.#navigation.moveTo(cell.day);
  }

  /** @internal Previews a pick on a cell, or ends the preview. */
  pointAt(cell?: CalendarCell): void {
    untracked(() => this.#highlight.pointAt(cell && this.pickableDays() ? cell.day : null));
  }

  /** @internal Holds one end of a range while the other is dragged, or lets it go. */
  holdEnd(day: IsoDay | null): void {
    this.#picker.selection.setAnchor(day);
  }

  /** @internal The end that stays when a cell of the selected range is moved, if the cell is an end. */
  endOpposite(cell: DaySpan): IsoDay | undefined {
    return endOpposite(cell, this.#picker);
  }

  /** @internal One weekday of a grid, for its checkbox. */
  column(grid: CalendarGrid, weekday: number): WeekdayColumn {
    return weekdayColumn(this.#picker, grid, weekday);
  }

  /** @internal Emits the visible period, if the app has not heard of it yet. */
  reportPeriod(): void {
    this.#navigation.reportPeriod();
  }
}
