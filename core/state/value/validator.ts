import { computed, type Signal } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
import { hasEnds } from '../../engine/modes/mode.js';
import { type DateProblem, shapeProblem } from '../../engine/rules/problem.js';
import type { DayCheck } from '../../engine/rules/rules.js';
import { strategyOf } from '../../engine/modes/selection-strategy.js';
import { type DatePoint, localDate } from '../../engine/value/date-point.js';
import { daysOf } from '../../engine/value/value.js';
import type { Availability } from '../availability/availability.js';
import type { DatepickerHooks, DatepickerValue } from '../hooks/datepicker-hooks.js';
import { toNative } from '../hooks/native-value.js';
import type { Settings } from '../options/options.js';
import type { ValueState } from '../field/field-machine.js';

/** The engine's rules, joined with loaded availability and the plugins' verdicts. */
export class Validation {
  /** Why the value breaks a rule, if it does. */
  readonly problem = computed<DateProblem | null>(() => {
    const points = this.value.reading();
    if (!points) {
      return shapeProblem(this.value.raw(), this.settings.mode(), this.settings.context());
    }
    this.availability.coverValue();
    return points.length ? this.check(points, []) : null;
  });

  /** Which range a pick gives. */
  readonly strategy = computed(() => {
    const { mode, rules, context } = this.settings;
    return rules().strategy ?? strategyOf(mode(), rules().limits, context());
  });

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
    private readonly availability: Availability,
    private readonly hooks: Signal<DatepickerHooks>,
  ) {}

  /** Checks a value that is to replace `current`. */
  check(points: readonly DatePoint[], current: readonly DatePoint[]): DateProblem | null {
    const { mode, time } = this.settings;
    const days = daysOf(points);
    return mode() === 'multiple'
      ? this.#checkList(days, daysOf(current))
      : (this.#checkDays(days, this.dayCheck(current)) ?? time()?.check(points) ?? null);
  }

  /** A check of what a pick on each day would do now. It caches, so it serves one drawing only. */
  pickCheck(): (day: IsoDay) => DateProblem | null {
    const { mode, rules, context } = this.settings;
    const anchor = this.value.anchor();
    const chosen = this.value.shownDays();
    const check = this.dayCheck(this.value.shown());
    const cache = new Map<string, DateProblem | null>();
    const cached: DayCheck = (day, from) => {
      if (!cache.has(day + from)) cache.set(day + from, check(day, from));
      return cache.get(day + from)!;
    };

    return (day) => {
      // Picking these again takes them back, which is always allowed.
      if (day === anchor || (mode() === 'multiple' && chosen.has(day))) return null;
      const beyond = rules().checkLimits(day);
      if (beyond) return beyond;
      if (this.availability.awaits(day)) {
        const key = this.availability.status() === 'failed' ? 'loadFailed' : 'loading';
        return { error: 'smkUnavailable', message: context().say(key) };
      }
      if (!hasEnds(mode())) {
        return check(day, null) ?? rules().checkCount(mode() === 'single' ? 1 : chosen.size + 1);
      }
      const span = this.strategy()(day, anchor);
      return span
        ? this.#checkDays([span.start, span.end], cached)
        : rules().checkPick(day, null, cached);
    };
  }

  /** A check of single days, in which plugins see `current` as the value. */
  dayCheck(current: readonly DatePoint[]): DayCheck {
    const mode = this.settings.mode();
    let native: DatepickerValue | undefined;
    return (day, anchor) =>
      this.#checkDay(day, anchor, () => {
        if (anchor) return toNative([{ day: anchor }], mode);
        return mode === 'single' && current[0]?.day === day
          ? null
          : (native ??= toNative(current, mode));
      });
  }

  /** The problem for a date that a plugin has just refused. */
  refusal(day: IsoDay): DateProblem {
    const message = this.hooks().getValidationError?.(localDate(day));
    return this.settings.rules().unavailable(day, message || true, 'smkPlugin')!;
  }

  #checkDay(day: IsoDay, anchor: IsoDay | null, current: () => DatepickerValue) {
    const { rules, mode } = this.settings;
    return (
      rules().checkDay(day, anchor) ??
      rules().unavailable(day, this.availability.test(day, anchor)) ??
      (this.hooks().validateDate?.(localDate(day), current(), mode()) === false
        ? this.refusal(day)
        : null)
    );
  }

  #checkDays(days: readonly IsoDay[], checkDay: DayCheck): DateProblem | null {
    const problem = this.settings.rules().check(days, checkDay);
    const [start, end] = days;
    if (problem || !end) return problem;
    if (this.hooks().validateRange?.(localDate(start), localDate(end)) !== false) return null;
    const message = this.hooks().getValidationError?.(localDate(end));
    return { error: 'smkPlugin', message: message || this.settings.context().say('rangeRefused') };
  }

  /** Checks only the days that are new, one by one, so that removing a day is never refused. */
  #checkList(days: readonly IsoDay[], current: readonly IsoDay[]): DateProblem | null {
    const old = new Set(current);
    const added = days.filter((day) => !old.has(day));
    if (!added.length) return null;
    const kept = days.filter((day) => old.has(day));
    let dates: Date[] | undefined;
    let problem = this.settings.rules().checkCount(days.length);
    added.forEach((day, index) => {
      problem ??= this.#checkDay(day, null, () => {
        dates ??= [...kept, ...added].map((other) => localDate(other));
        return kept.length + index ? dates.slice(0, kept.length + index) : null;
      });
    });
    return problem;
  }
}
