import { linkedSignal } from '@angular/core';
import { printDay } from '../../engine/calendar/intl.js';
import type { DateProblem } from '../../engine/rules/problem.js';
import type { DatePoint } from '../../engine/value/date-point.js';
import type { Parts } from '../picker-state.js';

/** The latest thing to tell the user. */
export interface CalendarNotice {
  readonly text: string;
  /** Whether it says why a pick was refused, which sighted users need as well. */
  readonly refusal?: boolean;
}

/** What follows from a pick: the calendar moves, the user is told, and the popup closes. */
export class Picks {
  readonly notice = linkedSignal<CalendarNotice>(() => ({ text: this.parts.navigation.label() }));

  constructor(
    private readonly parts: Parts,
    readonly close: () => void,
  ) {}

  /** Picks one date, or proposes a whole value. Says whether it was allowed. */
  choose(dates: DatePoint | readonly DatePoint[]): boolean {
    const { settings, control, navigation, selection, value } = this.parts;
    if (!control.editable()) return false;
    const isPick = 'day' in dates;
    const isList = settings.mode() === 'multiple';
    const anchor = value.anchor();
    const problem = navigation.holdStill(() =>
      isPick ? selection.pick(dates) : selection.propose(dates),
    );
    if (problem && isPick && dates.day === anchor) {
      // The start was picked again and cannot be a range by itself: the user is taking it back.
      value.anchor.set(null);
      return this.#settle(null);
    }
    // A list has no one date to show, so the calendar stays where the user is working.
    const day = isPick ? dates.day : !isList && dates[0]?.day;
    if (!problem && day) navigation.moveTo(day);
    if (!this.#settle(problem)) return false;

    const goesOn = settings.options.stayOpen || settings.time() || isList || value.staged();
    if (!goesOn && !value.anchor()) this.close();
    return true;
  }

  /** Empties the value at once, also under `requireApply`. */
  clear(): void {
    const { control, navigation, selection } = this.parts;
    if (!control.editable()) return;
    navigation.holdStill(() => selection.commit([]));
    this.#settle(null);
  }

  /** Commits the picks that were held back. Says whether the rules allowed them. */
  apply(): boolean {
    const { control, navigation, selection } = this.parts;
    const applied =
      control.editable() && this.#settle(navigation.holdStill(() => selection.apply()));
    if (applied) this.close();
    return applied;
  }

  /** Drops the picks that were held back, and an unfinished range. */
  cancel(): void {
    this.parts.selection.discard();
    this.#settle(null);
    this.close();
  }

  /** Tells the user what came of a pick. */
  #settle(problem: DateProblem | null): boolean {
    const { locale, say } = this.parts.settings.context();
    const anchor = this.parts.value.anchor();
    const date = anchor && printDay(anchor, locale.tag, { dateStyle: 'long' });
    const text = problem?.message ?? (date ? say('rangeStarted', { date }) : '');
    this.notice.set({ text, refusal: !!problem });
    return !problem;
  }
}
