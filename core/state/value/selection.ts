import type { Signal } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
import { hasEnds, isRange } from '../../engine/modes/mode.js';
import { type DateProblem, missingEnd } from '../../engine/rules/problem.js';
import { wholePeriods } from '../../engine/modes/selection-strategy.js';
import { type DatePoint, localDate } from '../../engine/value/date-point.js';
import { daysOf, inOrder, pointsOf } from '../../engine/value/value.js';
import type { Comparison } from '../comparison/comparison.js';
import type { DatepickerHooks } from '../hooks/datepicker-hooks.js';
import { toNative } from '../hooks/native-value.js';
import type { Settings } from '../options/options.js';
import type { Validation } from './validator.js';
import type { Draft, ValueState } from '../field/field-machine.js';

/** How a value came to be proposed. */
export interface Proposal {
  /** The day that the user picked. Without it, each new date of the value counts as picked. */
  readonly day?: IsoDay;
  /** The typed text to keep in the field, or `null` to print the value. Typing needs no Apply. */
  readonly draft?: Draft | null;
}

/**
 * The one path to a value. A click, a key, typed text, a preset and a command all run
 * `beforeDateSelect`, then the rules, then the change, then `afterDateSelect`.
 */
export class Selection {
  /** The fields inside the calendar, whose text Apply must not lose. */
  readonly fields = new Set<{ finish(): void; problem(): DateProblem | null }>();
  /** The picks that wait for Apply, of which plugins hear once it is pressed. */
  #stagedPicks: IsoDay[] = [];

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
    private readonly validation: Validation,
    private readonly comparison: Comparison,
    private readonly hooks: Signal<DatepickerHooks>,
  ) {}

  /** Does what a click on a day does in the present mode. */
  pick(point: DatePoint): DateProblem | null {
    const { day } = point;
    const mode = this.settings.mode();
    const { anchor, shown, shownDays } = this.value;
    if (mode === 'single') return this.propose([point], { day });
    if (mode === 'multiple') {
      const others = shown().filter((other) => other.day !== day);
      return this.propose(shownDays().has(day) ? others : [...others, point], { day });
    }

    const span = this.validation.strategy()(day, anchor());
    if (span) return this.propose(pointsOf([span.start, span.end]), { day });

    const problem =
      this.#veto([day], shown()) ??
      this.settings.rules().checkPick(day, null, this.validation.dayCheck(shown()));
    if (problem) return problem;
    anchor.set(day);
    if (!this.settings.options.requireApply) {
      this.hooks().afterDateSelect?.(localDate(day), toNative([{ day }], mode));
    }
    return null;
  }

  /** Makes some dates the value, unless a plugin or a rule refuses them. */
  propose(dates: readonly DatePoint[], { day, draft }: Proposal = {}): DateProblem | null {
    const { anchor, staged } = this.value;
    const current = this.#current();
    const points = this.fit(dates);
    const mode = this.settings.mode();
    const known = new Set(mode === 'multiple' ? daysOf(current) : []);
    // A week, a month, a quarter or a year is one pick, however it is chosen.
    const picked = hasEnds(mode) && !isRange(mode) ? points.slice(0, 1) : points;
    const added = [...new Set(day ? [day] : daysOf(picked))].filter((other) => !known.has(other));

    // In a list, plugins see the days that stay, so that a limit on the count lets days be swapped.
    const seen = known.size ? points.filter((point) => known.has(point.day)) : current;
    const start = day && anchor();
    const problem =
      this.#veto(added, start ? [{ day: start }] : seen) ?? this.validation.check(points, current);
    if (problem) return problem;

    const picks = day ? [day] : added;
    if (this.settings.options.requireApply && draft === undefined) {
      const earlier = start ? [start] : staged() && known.size ? this.#stagedPicks : [];
      this.#stagedPicks = [...earlier, ...picks];
      staged.set(points);
      anchor.set(null);
    } else {
      this.commit(points, draft, picks);
    }
    return null;
  }

  /** Why the rules would refuse some dates as the value. No plugin hears of it as a pick. */
  check(dates: readonly DatePoint[]): DateProblem | null {
    return this.validation.check(this.fit(dates), this.#current());
  }

  /** Commits what waits for Apply. The rules may have changed since, so they are asked again. */
  apply(): DateProblem | null {
    for (const field of this.fields) {
      field.finish();
      if (field.problem()) return field.problem();
    }
    if (this.value.anchor()) return missingEnd(this.settings.context());
    const staged = this.value.staged();
    const problem = staged && this.validation.check(staged, this.value.points());
    if (problem) return problem;
    if (staged) this.commit(staged, null, this.#stagedPicks);
    else this.comparison.commit();
    return null;
  }

  /** Drops an unfinished range, and what waits for Apply. */
  discard(): void {
    this.value.anchor.set(null);
    this.value.staged.set(null);
    this.comparison.revert();
  }

  /** Sets the value, and tells the app and the plugins what was picked. */
  commit(points: readonly DatePoint[], draft: Draft | null = null, picks: readonly IsoDay[] = []) {
    const { options, mode } = this.settings;
    const written = this.value.commit(points, draft);
    this.comparison.commit();
    if (picks.length) options.onPicked?.(written);
    for (const day of picks) {
      this.hooks().afterDateSelect?.(localDate(day), toNative(points, mode()));
    }
  }

  /** Completes dates as the mode needs: whole periods, and the times of what they replace. */
  fit(points: readonly DatePoint[]): readonly DatePoint[] {
    const { options, rules, context } = this.settings;
    const mode = this.settings.mode();
    const current = this.#current();
    if (!points.length) return points;
    if (mode === 'multiple') {
      const days = new Set(daysOf(points));
      return inOrder([...pointsOf([...days]), ...current.filter(({ day }) => days.has(day))]);
    }
    if (hasEnds(mode) && mode !== 'range' && !options.selectionStrategy) {
      const span = { start: points[0].day, end: points.at(-1)!.day };
      const { start, end } = wholePeriods(span, mode, rules().limits, context());
      points = pointsOf([start, end]);
    }
    const time = this.settings.time();
    if (time) return time.fit(points, current);
    if (hasEnds(mode)) return pointsOf(daysOf(points));
    // A time field may share this value, so only the day changes.
    const [{ day }] = points;
    return [current[0]?.day === day ? current[0] : { day, time: current[0]?.time }];
  }

  /** What a new value replaces. While typed text has emptied the value, it is the one before. */
  #current(): readonly DatePoint[] {
    const shown = this.value.shown();
    const draft = this.value.draft();
    return shown.length || !draft || this.settings.mode() === 'multiple' ? shown : draft.base;
  }

  #veto(days: readonly IsoDay[], current: readonly DatePoint[]): DateProblem | null {
    const { beforeDateSelect } = this.hooks();
    const mode = this.settings.mode();
    let before = current;
    for (const day of beforeDateSelect ? days : []) {
      if (!beforeDateSelect!(localDate(day), toNative(before, mode))) {
        return this.validation.refusal(day);
      }
      // The next day sees this one, as it would after a click.
      before = mode === 'multiple' ? [...before, { day }] : [{ day }];
    }
    return null;
  }
}
