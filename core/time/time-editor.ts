import { computed, type Signal } from '@angular/core';
import type { IsoDay } from '../engine/calendar/iso-day.js';
import type { DateProblem } from '../engine/rules/problem.js';
import { fold } from '../engine/text/fold.js';
import type { TimeRules } from '../engine/time/time-rules.js';
import { parseTimeText } from '../engine/time/time-text.js';
import type { DatePoint } from '../engine/value/date-point.js';
import type { Settings } from '../state/options/options.js';
import type { Draft, ValueState } from '../state/field/field-machine.js';

/** The date picker whose time a field edits, in place of a value of its own. */
export interface TimeOwner {
  /** The day that a time goes on. */
  day(): IsoDay;
  /** Puts a date into the picker's value, unless the picker refuses it. */
  propose(point: DatePoint): DateProblem | null;
}

/** The text of a time field, and its way to the value. Only the time of the value changes. */
export class TimeField {
  readonly text = computed(() => {
    const [point] = this.value.points();
    const rules = this.rules();
    return this.value.draft()?.texts[0] ?? (point ? rules.print(rules.timeOf(point)) : '');
  });

  /** The day that a time goes on: the value's, the one that it had before the typing, or today. */
  readonly day = computed(
    () => this.owner()?.day() ?? this.#base()[0]?.day ?? this.settings.today(),
  );

  /** Why the text or the value is invalid. Text is read again when the rules or language change. */
  readonly problem = computed<DateProblem | null>(() => {
    const draft = this.value.draft();
    const points = this.value.reading();
    if (draft?.problem) return this.#read(draft).problem ?? draft.problem;
    if (!points) return { error: 'smkParse', message: this.settings.context().say('badValue') };
    // A picker shows what is wrong with its own value.
    return this.owner() ? null : this.rules().checkValue(points);
  });

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
    private readonly rules: Signal<TimeRules>,
    private readonly owner: Signal<TimeOwner | undefined>,
  ) {}

  /** Takes edited text. Half a time leaves the value alone, as a date picker may be showing it. */
  type(text: string): void {
    this.#submit({ texts: [text], base: this.#base(), editing: true });
  }

  /** Ends the editing. Short forms are committed now, and bad text empties the value. */
  finish(): void {
    const draft = this.value.draft();
    if (draft) this.#submit({ ...draft, editing: false, problem: null });
  }

  /** Takes a time from the list. A refused one stays in the field, with the reason. */
  choose(time: number): void {
    const rules = this.rules();
    const base = this.#base();
    const point = rules.choose(
      this.day(),
      time,
      base.find((old) => rules.timeOf(old) === time),
    );
    const problem = this.#propose([point], null);
    if (problem) this.#keep({ texts: [rules.print(time)], base, editing: false, problem });
  }

  /** The time that some text stands for: an entry's label, or a time. */
  timeIn(text: string) {
    const { listed, clock } = this.rules();
    const entry = listed.find(({ label }) => label && fold(label) === fold(text));
    const reading = parseTimeText(text, clock);
    return entry && !reading.ok ? { ok: true as const, time: entry.time, complete: true } : reading;
  }

  #submit(draft: Draft): void {
    this.settings.refreshToday();
    const { points, complete, problem } = this.#read(draft);
    if (!points || (draft.editing && !complete)) {
      return this.#keep({ ...draft, problem: points ? null : problem });
    }
    const refusal = this.#propose(points, draft.editing ? draft : null);
    if (refusal) this.#keep({ ...draft, problem: refusal });
  }

  #read({ texts: [text], base }: Draft) {
    if (!text.trim()) return { points: [], complete: true };
    const reading = this.timeIn(text);
    if (!reading.ok) return { problem: { error: 'smkParse', message: reading.reason } as const };
    const point = this.rules().choose(this.day(), reading.time, base[0]);
    return { points: [point], complete: reading.complete, problem: this.rules().check(point) };
  }

  #propose(points: readonly DatePoint[], draft: Draft | null): DateProblem | null {
    const owner = this.owner();
    const problem = this.rules().checkValue(points) ?? (points[0] && owner?.propose(points[0]));
    if (problem) return problem;
    // A picker's date cannot be without a time, so an emptied field shows it again when it is left.
    if (owner) this.value.draft.set(draft);
    else this.value.commit(points, draft);
    return null;
  }

  /** Leaves text in the field that is not the value. */
  #keep(draft: Draft): void {
    if (this.owner()) return this.value.draft.set(draft);
    this.value.commit(draft.editing ? this.value.points() : [], draft);
  }

  #base(): readonly DatePoint[] {
    return this.value.draft()?.base ?? this.value.points();
  }
}
