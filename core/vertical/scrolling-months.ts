import { computed, linkedSignal, signal, untracked } from '@angular/core';
import { spansOver } from '../engine/calendar/calendar-system.js';
import {
  clampDay,
  daysBetween,
  type DaySpan,
  holds,
  type IsoDay,
} from '../engine/calendar/iso-day.js';
import { placeInWeek } from '../engine/calendar/week.js';
import type { Availability } from '../state/availability/availability.js';
import type { DrawnMonth, MonthLayout } from '../state/calendar/month-layout.js';
import type { Navigation, Position } from '../state/calendar/navigation.js';
import type { DatepickerController } from '../state/datepicker-controller.js';

/** The fewest and the most months that are drawn on each side of the heading's. */
const MIN_REACH = 2;
const MAX_REACH = 6;
const DAYS_IN_WEEK = 7;
const FIXED_WEEKS = 6;

/** The scrolling that a command or a key calls for. */
export interface Reveal {
  /** Brings the heading's month to the top, or only as far as needed to show it whole. */
  readonly month?: 'top' | 'nearest';
  /** The day to show after that. */
  readonly day?: IsoDay;
}

/**
 * Which months a scrolling calendar names, draws and loads. `Navigation` still owns the position:
 * commands move it and ask for a `reveal`, and the viewport reports back what is in view.
 */
export class ScrollingMonths implements MonthLayout {
  readonly #controller: DatepickerController;
  readonly #navigation: Navigation;

  /** The position that the viewport reported last. There is none on a server, or with no layout. */
  readonly #seen = signal<Position | null>(null);
  /** It changes with each row that scrolls by, and so is no signal. Only a later move asks for it. */
  #daysInView?: DaySpan;
  readonly #reach = signal(MIN_REACH);

  /** Whether months go by too fast to be read. Nothing is loaded for those. */
  readonly flinging = signal(false);
  readonly tabStop = computed(() => this.#navigation.active());
  readonly showsDays = computed(() => this.#navigation.view() === 'day');
  readonly limits = computed(() => this.#controller.rules().limits, { equal: isSameSpan });

  readonly #target = computed<{ day: IsoDay; reveal?: Reveal }>(() => {
    const seen = this.#seen();
    const position = this.#navigation.position();
    const active = this.tabStop();
    if (!seen || !position) return { day: active, reveal: { month: 'top', day: active } };
    if (position === seen) return { day: seen.first };
    if (position.first !== seen.first) {
      const isInMonth = holds(this.#monthOf(position.first), active);
      // The second of two keys in one frame has the heading that the first gave, and must not keep it.
      const day = isInMonth || position.isPaged ? position.first : active;
      return {
        day,
        reveal: { month: 'top', day: isInMonth || day === active ? active : undefined },
      };
    }
    // A click on a day must not move the months under the pointer.
    if (this.#daysInView && holds(this.#daysInView, active)) {
      return { day: seen.first, reveal: { day: active } };
    }
    const isStep = Math.abs(daysBetween(seen.active, active)) <= DAYS_IN_WEEK;
    return { day: active, reveal: { month: isStep ? 'nearest' : 'top', day: active } };
  });

  /** The month that the heading names. */
  readonly month = computed(() => this.#monthOf(this.#target().day), { equal: isSameSpan });
  /** The scrolling that is due. */
  readonly reveal = computed(() => this.#target().reveal);

  /** Until the viewport can scroll, earlier months would stand where the heading's belongs. */
  readonly #drawnDays = computed(
    () => this.#around(this.#seen() ? this.#reach() : 0, this.#reach()),
    { equal: isSameSpan },
  );

  readonly #daysToLoad = linkedSignal<{ drawn: DaySpan; flinging: boolean }, DaySpan>({
    source: () => ({ drawn: this.#drawnDays(), flinging: this.flinging() }),
    computation: ({ drawn, flinging }, previous) => (flinging && previous ? previous.value : drawn),
  });

  constructor(controller: DatepickerController) {
    this.#controller = controller;
    this.#navigation = controller.calendar.navigation;
  }

  /** Takes the place of paging, and returns the way to undo that. */
  attach(): () => void {
    const { layout } = this.#navigation;
    untracked(() => layout.set(this));
    return () => untracked(() => layout() === this && layout.set(null));
  }

  heading(): DaySpan[] {
    return [this.month()];
  }

  drawn(availability: Availability): DrawnMonth[] | undefined {
    if (!this.showsDays()) return undefined;
    const failed = this.#controller.calendar.availability() === 'failed';
    return spansOver(this.#drawnDays(), 'month', this.#calendar).map((month) => ({
      ...month,
      loading: !failed && !availability.knows(month),
    }));
  }

  toLoad(): DaySpan | undefined {
    return this.showsDays() ? this.#daysToLoad() : undefined;
  }

  /** The months within the limits, up to a number of them on each side of the heading's. */
  monthsAround(count: number): DaySpan[] {
    return spansOver(this.#around(count, count), 'month', this.#calendar);
  }

  /** How many rows of days a month has. */
  weeksOf({ start, end }: DaySpan): number {
    const { options, context } = this.#controller;
    const places = placeInWeek(start, context().weekRule.firstDay) + daysBetween(start, end) + 1;
    return options.fixedWeeks ? FIXED_WEEKS : Math.ceil(places / DAYS_IN_WEEK);
  }

  /** Draws enough months for a viewport that has room for this many. */
  fit(monthsInView: number): void {
    this.#reach.set(Math.min(Math.max(Math.floor(monthsInView) + 1, MIN_REACH), MAX_REACH));
  }

  /** Takes what is in view. The tab stop stays for as long as its month is drawn. */
  see(month: DaySpan, days: DaySpan): void {
    const active = this.tabStop();
    this.#daysInView = days;
    if (this.reveal() || month.start !== this.#seen()?.first) this.#moveTo(active, month);
    if (!holds(this.#drawnDays(), active)) this.moveTabStop(month);
  }

  /** Moves the tab stop to the nearest of some days that is in the heading's month. */
  moveTabStop(days: DaySpan): void {
    const month = this.month();
    this.#moveTo(clampDay(clampDay(this.tabStop(), days), month), month);
  }

  /** Takes that no month is in view. The next report starts from the tab stop. */
  forget(): void {
    this.#seen.set(null);
    this.flinging.set(false);
  }

  #moveTo(day: IsoDay, month: DaySpan): void {
    const position = { active: clampDay(day, this.limits()), first: month.start };
    this.#navigation.position.set(position);
    this.#seen.set(position);
  }

  #around(before: number, after: number): DaySpan {
    const monthAt = (offset: number) =>
      this.#monthOf(this.#calendar.add(this.month().start, offset, 'month'));
    return { start: monthAt(-before).start, end: monthAt(after).end };
  }

  /** The month of a day, or the nearest that is within the limits. */
  #monthOf(day: IsoDay): DaySpan {
    return this.#calendar.spanOf(clampDay(day, this.limits()), 'month');
  }

  get #calendar() {
    return this.#controller.context().calendar;
  }
}

function isSameSpan(a: DaySpan, b: DaySpan): boolean {
  return a.start === b.start && a.end === b.end;
}
