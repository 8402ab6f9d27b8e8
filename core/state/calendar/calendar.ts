import { computed, linkedSignal, type Signal, untracked } from '@angular/core';
import { holds, type IsoDay } from '../../engine/calendar/iso-day.js';
import { isRange } from '../../engine/modes/mode.js';
import { writeDate } from '../../engine/value/value.js';
import type { AvailabilityStatus } from '../availability/availability-loader.js';
import type { CalendarCell, CalendarGrid } from './calendar-grid.js';
import type { CalendarView, VisiblePeriod } from '../options/datepicker-options.js';
import type { KeyboardShortcutHelp } from '../hooks/datepicker-hooks.js';
import { shortcutContext } from './shortcut-context.js';
import { chordOf, targetOf } from './key-map.js';
import type { Parts } from '../picker-state.js';
import type { CalendarNotice, Picks } from '../value/selection-commands.js';

/** What a calendar shows, and what its controls do. */
export class Calendar {
  /** One grid for each visible month, or the one grid of another panel. */
  readonly grids: Signal<readonly CalendarGrid[]>;
  /** The visible panel and its days. */
  readonly period: Signal<VisiblePeriod>;
  /** The visible period in words. */
  readonly label: Signal<string>;
  /** The day that has the grid's one tab stop. */
  readonly activeDay: Signal<IsoDay>;
  readonly showsWeekNumbers: Signal<boolean>;
  /** How the `availability` of the visible days stands. */
  readonly availability: Signal<AvailabilityStatus>;
  /** What a live region should say: the period, a range's start, or why a pick was refused. */
  readonly notice: Signal<CalendarNotice>;

  /** The plugins' shortcuts, while the user has asked to see them. Each key has its modifiers. */
  readonly shortcuts = computed<readonly KeyboardShortcutHelp[] | null>(
    () =>
      (this.#showsHelp() ? this.parts.hooks().getShortcutHelp?.() : null)?.map(
        ({ modifiers = [], key, description }) => ({
          key: [...modifiers, key].join('+'),
          description,
        }),
      ) ?? null,
  );

  /** The panel that `switchView()` leads to. */
  readonly nextView = computed<CalendarView>(() => {
    const views = this.parts.navigation.views();
    return views[(views.indexOf(this.period().view) + 1) % views.length];
  });

  readonly #showsHelp = linkedSignal({
    source: () => this.parts.showsCalendar(),
    computation: () => false,
  });

  /** @internal */
  constructor(
    private readonly parts: Parts,
    private readonly picks: Picks,
  ) {
    const { grids, navigation, availability } = parts;
    this.grids = grids.all;
    this.showsWeekNumbers = grids.showsWeekNumbers;
    this.period = navigation.period;
    this.label = navigation.label;
    this.activeDay = navigation.active;
    this.availability = availability.status;
    this.notice = picks.notice.asReadonly();
  }

  /** Whether any day within the limits lies before (-1) or after (1) the visible period. */
  canPage(direction: -1 | 1): boolean {
    return this.parts.navigation.canPage(direction);
  }

  /** Shows the page before (-1) or after (1). */
  page(direction: -1 | 1): void {
    untracked(() => this.parts.navigation.page(direction));
  }

  /** Goes from days to months to years, and then back. */
  switchView(): void {
    untracked(() => this.parts.navigation.moveTo(this.activeDay(), this.nextView()));
  }

  /** Shows today, and picks it where one pick is a whole value. */
  goToToday(): void {
    untracked(() => {
      const { settings, navigation } = this.parts;
      settings.refreshToday();
      const day = settings.today();
      navigation.moveTo(day, navigation.baseView());
      if (settings.mode() !== 'multiple' && !isRange(settings.mode())) this.picks.choose({ day });
    });
  }

  /** Asks again for availability that failed to load. */
  retry(): void {
    this.parts.availability.retry();
  }

  /** Does what a click on a cell does: picks it, or opens it on the next panel inwards. */
  activate(cell: CalendarCell): void {
    untracked(() => {
      const { settings, navigation, availability } = this.parts;
      const views = navigation.views();
      const inner = views[views.indexOf(cell.view) - 1];
      if (cell.disabled && (inner || availability.awaits(cell.day))) {
        this.picks.notice.set({ text: cell.tooltip ?? '', refusal: true });
        return;
      }
      const { options, context } = settings;
      if (inner) {
        navigation.moveInto(cell, cell.view, inner);
      } else if (!this.picks.choose({ day: cell.day })) {
        return;
      }
      const first = () => writeDate({ day: cell.start }, context());
      if (cell.view === 'month') options.onMonthSelected?.(first());
      if (cell.view === 'year') options.onYearSelected?.(first());
    });
  }

  /** Acts on a key pressed in a grid, plugins first. Says whether the key was used. */
  handleKey(event: KeyboardEvent, rightToLeft = false): boolean {
    return untracked(() => {
      const { settings, navigation, highlight, hooks } = this.parts;
      const toggleHelp = () => this.#showsHelp.update((shown) => !shown);
      settings.refreshToday();
      if (hooks().handleShortcut?.(event, shortcutContext(this.parts, this.picks, toggleHelp))) {
        return true;
      }

      const chord = chordOf(event);
      if (chord === 'Enter' || chord === ' ') {
        const cell = this.cellOf(this.activeDay());
        // A held key that opened the calendar must not go on to pick in it.
        if (cell && !event.repeat) this.activate(cell);
        return true;
      }
      const target = targetOf(chord, rightToLeft, this.grids(), navigation, settings);
      if (target) {
        navigation.moveTo(target);
        highlight.pointed.set(this.activeDay());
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
}
