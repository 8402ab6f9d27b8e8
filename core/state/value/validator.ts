import { computed, type Signal } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
import type { Points, Selected } from '../../engine/modes/mode.js';
import { checkEnd } from '../../engine/rules/check-span.js';
import { refusal, type Refusal } from '../../engine/rules/refusal.js';
import { type Checks, Rules } from '../../engine/rules/rules.js';
import { type DatePoint, localDate, pointsOf } from '../../engine/value/date-point.js';
import { datesIn, openEndOf, openRange } from '../../engine/value/open-range.js';
import type { Availability } from '../availability/availability.js';
import type { FieldMachine } from '../field/field-machine.js';
import type { DatepickerHooks, DatepickerValue } from '../hooks/datepicker-hooks.js';
import { toNative } from '../hooks/native-value.js';
import type { Options } from '../options/options.js';
import type { PickerTimes } from '../options/time-support.js';
import { daysWithinSchema } from './days-within-schema.js';

/** What a validator reads. */
export interface ValidatorSources {
  readonly options: Options;
  readonly field: FieldMachine;
  readonly times: Signal<PickerTimes | undefined>;
  readonly availability: Availability;
  readonly hooks: Signal<DatepickerHooks>;
}

/** The engine's rules, joined with times, loaded availability and the plugins. It holds no state. */
export class Validator {
  readonly #sources: ValidatorSources;

  readonly rules = computed(() => {
    const { options, field, times } = this.#sources;
    const context = options.context();
    const schema = field.link()?.limits?.();
    const within = schema && daysWithinSchema(schema, context, times() ? null : field.base());
    return new Rules(options.activeMode(), options, context, within);
  });

  constructor(sources: ValidatorSources) {
    this.#sources = sources;
  }

  /** Fills in what the user did not say: the rest of a period, or the times of `previous`. */
  complete(points: Points, previous: Points): Points {
    const rules = this.rules();
    if (!points.length) return points;
    const openEnd = openEndOf(points);
    if (openEnd) {
      // The one date is completed as an end of the range that has only its day.
      const [date] = datesIn(points);
      const closed = points.map((point) => (point.isOpen ? { day: date.day } : point));
      const before = points.map((point, at) =>
        point.isOpen ? point : (previous[at] ?? { day: date.day }),
      );
      return openRange(openEnd, this.complete(closed, before)[openEnd === 'end' ? 0 : 1]);
    }
    const { times, options } = this.#sources;
    const dropsTime = options.keepTime === false && !times();
    const kept = dropsTime && points[0].day !== previous[0]?.day ? [] : previous;
    return (times() ?? rules.mode).complete(points, kept, rules);
  }

  /** Checks complete dates that are to replace `previous`. */
  check(points: Points, previous: Points, checks = this.checksFor(previous)): Refusal | null {
    const rules = this.rules();
    if (!points.length) return null;
    return (
      rules.mode.check(points, previous, rules, checks) ??
      this.#sources.times()?.check(datesIn(points)) ??
      null
    );
  }

  /** Checks a pick. This one check decides both what the grid offers and what a pick accepts. */
  checkPick(
    point: DatePoint,
    selected: Selected,
    previous: Points,
    checks = this.checksFor(previous),
  ): Refusal | null {
    const rules = this.rules();
    const { mode } = rules;
    if (mode.checkPick) return mode.checkPick(point.day, selected, rules, checks);
    const times = this.#sources.times();
    const isFull = point.time === undefined && times?.checkDay(point.day);
    if (isFull) return checks.day(point.day, selected.anchor) ?? isFull;
    const points = !times?.awaitsTime?.(point) && mode.pick(point, selected, rules);
    return points
      ? this.check(this.complete(points, previous), previous, checks)
      : checkEnd(point.day, null, rules, checks.day);
  }

  /** Asks `beforeDateSelect` about each day in turn, as if the user had picked them one by one. */
  veto(days: readonly IsoDay[], points: Points, previous: Points, anchor?: IsoDay | null) {
    const { beforeDateSelect } = this.#sources.hooks();
    const { mode } = this.rules();
    const earlier = pointsOf(anchor ? [anchor] : []);
    for (const day of beforeDateSelect ? days : []) {
      const value = toNative(mode.valueBefore(points, previous, earlier), mode);
      if (!beforeDateSelect!(localDate(day), value)) return this.#refusedByPlugin(day);
      earlier.push({ day });
    }
    return null;
  }

  /**
   * The checks of days and spans, in which plugins see `previous` as the current value. They remember
   * their answers, so they serve one drawing or one change only.
   */
  checksFor(previous: Points): Checks {
    const rules = this.rules();
    const { availability } = this.#sources;
    const { validateDate, validateRange, getValidationError } = this.#sources.hooks();
    const answers = new Map<string, Refusal | null>();
    // A long list is converted once, however many of its days are checked.
    const natives = new Map<Points, DatepickerValue>();
    const nativeOf = (points: Points, count = points.length) => {
      if (!natives.has(points)) natives.set(points, toNative(points, rules.mode));
      const value = natives.get(points)!;
      return !count ? null : Array.isArray(value) ? value.slice(0, count) : value;
    };

    return {
      day: (day, anchor, value = anchor ? [{ day: anchor }] : previous, count) => {
        const key = day + anchor;
        if (!answers.has(key)) {
          const found =
            rules.checkDay(day, anchor) ??
            rules.unavailable(day, availability.test(day, anchor)) ??
            (validateDate?.(localDate(day), nativeOf(value, count), rules.mode.base) === false
              ? this.#refusedByPlugin(day)
              : null);
          answers.set(key, found);
        }
        return answers.get(key)!;
      },
      span: (start, end) => {
        if (validateRange?.(localDate(start), localDate(end)) !== false) return null;
        const found = refusal(rules.context, 'smkPlugin', 'rangeRefused');
        return { ...found, message: getValidationError?.(localDate(end)) || found.message };
      },
    };
  }

  #refusedByPlugin(day: IsoDay): Refusal | null {
    const message = this.#sources.hooks().getValidationError?.(localDate(day));
    return this.rules().unavailable(day, message || true, 'smkPlugin');
  }
}
