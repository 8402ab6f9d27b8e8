import { computed, linkedSignal, type Signal } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
import type { Points, Selected } from '../../engine/modes/mode.js';
import { missingEnd, type Refusal } from '../../engine/rules/refusal.js';
import type { OpenEnd } from '../../engine/text/open-range.js';
import { type DatePoint, daysOf, localDate } from '../../engine/value/date-point.js';
import { allowsOpen, openEndOf, openRange } from '../../engine/value/open-range.js';
import { writeValue } from '../../engine/value/value.js';
import type { FieldMachine } from '../field/field-machine.js';
import type { DatepickerHooks } from '../hooks/datepicker-hooks.js';
import { toNative } from '../hooks/native-value.js';
import type { DatepickerEvents } from '../options/datepicker-options.js';
import type { Options } from '../options/options.js';
import type { PickerTimes } from '../options/time-support.js';
import type { Validator } from './validator.js';

/** The end that Apply leaves open after one pick, by preference. */
const OPEN_ENDS = ['end', 'start'] as const;

/** What a selection reads, and whom it tells. */
export interface SelectionSources {
  readonly options: Options;
  readonly outputs: DatepickerEvents;
  readonly field: FieldMachine;
  readonly validator: Validator;
  readonly times: Signal<PickerTimes | undefined>;
  readonly hooks: Signal<DatepickerHooks>;
}

/** Picks that are not the value yet. */
interface Pending {
  /** The first pick of an unfinished range. */
  readonly anchor?: IsoDay | null;
  /** The end that was left open before the other was picked. */
  readonly openEnd?: OpenEnd;
  /** The dates that wait for Apply, or a day that waits for its time. */
  readonly staged?: Points;
  /** The picked days, which are passed to `afterDateSelect` on Apply. */
  readonly days?: readonly IsoDay[];
}

/**
 * The one path to a picker's value, and the owner of the picks that are not the value yet. A click,
 * a key, typed text, a preset and a command all run `beforeDateSelect`, then the rules, then the
 * commit, then `afterDateSelect`. `pick` takes one day, and `select` a whole value.
 */
export class Selection {
  readonly #sources: SelectionSources;
  /**
   * Cleared by a commit, a reset or another value, all of which change the field's revision. Another
   * `openRange` clears them too, as it may not allow them.
   */
  readonly #pending = linkedSignal<string, Pending>({
    source: computed(() => this.#sources.field.revision() + this.#sources.options.openRange),
    computation: () => ({}),
  });

  /** The first pick of an unfinished range. */
  readonly anchor = computed(() => this.#pending().anchor ?? null);
  /** The dates that the calendar shows as selected. */
  readonly points = computed(() => this.#pending().staged ?? this.#sources.field.points());
  readonly selected = computed<Selected>(() => ({
    points: this.points(),
    days: new Set(daysOf(this.points())),
    anchor: this.anchor(),
    openEnd: this.#pending().openEnd,
  }));

  /** The end that the selection lacks, or will lack after the next pick. */
  readonly openEnd = computed(
    () => this.#pending().openEnd ?? (this.anchor() ? undefined : openEndOf(this.points())),
  );

  /** What a new value replaces. While typed text has emptied the value, it is the one before. */
  readonly previous = computed(() => {
    const points = this.points();
    const { field, options } = this.#sources;
    return points.length || options.activeMode().isList ? points : field.base();
  });

  constructor(sources: SelectionSources) {
    this.#sources = sources;
  }

  /** Dates as they would be selected: with the rest of their period, or their times. */
  complete(dates: Points): Points {
    return this.#sources.validator.complete(dates, this.previous());
  }

  /** Why the rules would refuse some dates as the value. No plugin hears of it as a pick. */
  check(dates: Points): Refusal | null {
    return this.#sources.validator.check(this.complete(dates), this.previous());
  }

  /** Does what a pick on a day does in the present mode. */
  pick(point: DatePoint): Refusal | null {
    const { validator, options, hooks, times } = this.#sources;
    const { day } = point;
    const rules = validator.rules();
    const selected = this.selected();
    const previous = this.previous();
    const dates = rules.mode.pick(point, selected, rules);
    // Plugins are not asked about a day that is taken out of a list.
    const asked = dates && dates.length < previous.length ? [] : [day];
    const found =
      validator.veto(asked, dates ?? [], previous, dates && selected.anchor) ??
      validator.checkPick(point, selected, previous);

    if (found) {
      if (!rules.mode.undoesPick(day, selected)) return found;
      // The start was picked again, and cannot be a range by itself.
      this.setAnchor(null);
    } else if (times()?.awaitsTime?.(point)) {
      this.#awaitTime(day);
    } else if (dates) {
      this.#accept(this.complete(dates), [day], selected.anchor);
    } else {
      this.setAnchor(day);
      if (!options.requireApply) {
        hooks().afterDateSelect?.(localDate(day), toNative([{ day }], rules.mode));
      }
    }
    return null;
  }

  /** Makes some dates the value, unless they are refused. Typed text brings its own `commit`. */
  select(dates: Points, commit?: (points: Points) => void): Refusal | null {
    const { validator, options } = this.#sources;
    const points = this.complete(dates);
    const previous = this.previous();
    const days = options.activeMode().pickedDays(points, previous);
    const found = validator.veto(days, points, previous) ?? validator.check(points, previous);
    if (found) return found;
    if (commit) this.#commit(points, days, commit);
    else this.#accept(points, days);
    return null;
  }

  /** Commits what waits for Apply. The rules may have changed since, so they are asked again. */
  apply(): Refusal | null {
    const { validator, field, options } = this.#sources;
    const { anchor, openEnd, staged, days = [] } = this.#pending();
    const context = options.context();
    const end = OPEN_ENDS.find((end) => allowsOpen(end, options.activeMode(), context));
    if (anchor && end) {
      return this.select(openRange(end, { day: anchor }), (points) => field.commit(points));
    }
    if (anchor || openEnd) return missingEnd(context);
    const found = staged && validator.check(staged, field.points());
    if (staged && !found) this.#commit(staged, days);
    return found ?? null;
  }

  /** Starts a range at a day, or drops the unfinished one. */
  setAnchor(anchor: IsoDay | null, openEnd?: OpenEnd): void {
    this.#pending.update((pending) => ({ ...pending, anchor, openEnd }));
  }

  /**
   * Leaves an end of the range open, or asks for that end again if it is open. The other end is the
   * first pick, or the selected range's, or else the next pick.
   */
  toggleOpenEnd(end: OpenEnd): Refusal | null {
    const anchor = this.anchor();
    const other = this.#pending().openEnd ? undefined : this.points()[end === 'end' ? 0 : 1];
    const date = anchor ? { day: anchor } : other?.isOpen ? undefined : other;
    if (this.openEnd() === end) this.setAnchor(date?.day ?? null);
    else if (date) return this.select(openRange(end, date));
    else this.setAnchor(null, end);
    return null;
  }

  /** Drops an unfinished range, and what waits for Apply. */
  discard(): void {
    this.#pending.set({});
  }

  #awaitTime(day: IsoDay): void {
    const { options, field } = this.#sources;
    if (day === this.points()[0]?.day) return;
    // A popup falls back on the value when it closes. An inline calendar would go on hiding it.
    if (options.inline && !options.requireApply) field.commit([]);
    this.#pending.set(day === field.points()[0]?.day ? {} : { staged: [{ day }] });
  }

  #accept(points: Points, days: readonly IsoDay[], anchor?: IsoDay | null): void {
    const { options } = this.#sources;
    if (!options.requireApply) return this.#commit(points, days);
    const stagedDays = (options.activeMode().isList && this.#pending().days) || [];
    this.#pending.set({ staged: points, days: [...(anchor ? [anchor] : stagedDays), ...days] });
  }

  #commit(points: Points, days: readonly IsoDay[], commit?: (points: Points) => void): void {
    const { field, options, outputs, hooks } = this.#sources;
    const mode = options.activeMode();
    const value = writeValue(points, mode, options.context(), field.base());
    if (commit) commit(points);
    else field.commit(points);
    if (days.length) outputs.onPicked?.(value);
    for (const day of days) hooks().afterDateSelect?.(localDate(day), toNative(points, mode));
  }
}
