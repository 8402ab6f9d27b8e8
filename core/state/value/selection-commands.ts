import { signal } from '@angular/core';
import { DEFAULT_LOCALE, DEFAULT_LONG_DATE } from '../../engine/calendar/default-locale.js';
import type { DaySpan, IsoDay } from '../../engine/calendar/iso-day.js';
import type { Points } from '../../engine/modes/mode.js';
import type { Refusal } from '../../engine/rules/refusal.js';
import type { OpenEnd } from '../../engine/text/open-range.js';
import { type DatePoint, daysOf } from '../../engine/value/date-point.js';
import { allowsOpen, datesIn, openEndOf } from '../../engine/value/open-range.js';
import type { PickerState } from '../picker-state.js';

/** The latest thing to tell the user. */
export interface CalendarNotice {
  /** What a live region says. */
  readonly text: string;
  /** Whether it says why a pick was refused, which sighted users need as well. */
  readonly refusal?: boolean;
  /** @internal What was picked, in words. Sighted users see it, so only screen readers say it. */
  readonly pick?: string;
}

/** What a calendar does about a selection. A picker that was never opened has none. */
export interface SelectionView {
  /** Runs a change of value without letting it move the calendar. */
  holdStill<T>(change: () => T): T;
  moveTo(day: IsoDay): void;
}

type Outcome = { readonly message: string } | null;

/** Something that waits for Apply together with the picks, such as a time field or a comparison. */
export interface Participant {
  /** Apply was pressed. A refusal stops it. */
  prepare?(): Outcome;
  commit?(): void;
  discard?(): void;
}

/**
 * The commands that change a selection, with what follows from each: the calendar moves, the user is
 * told, and the popup closes. Each says whether it was allowed.
 */
export class SelectionCommands {
  readonly #picker: PickerState;
  readonly #notice = signal<CalendarNotice | null>(null);
  readonly #participants = new Set<Participant>();
  #view?: SelectionView;

  /** What came of the last command since the popup opened. */
  readonly notice = this.#notice.asReadonly();

  constructor(picker: PickerState) {
    this.#picker = picker;
  }

  attach(view: SelectionView): void {
    this.#view = view;
  }

  /** Makes something take part in Apply and Cancel, and returns the way to undo that. */
  join(participant: Participant): () => void {
    this.#participants.add(participant);
    return () => this.#participants.delete(participant);
  }

  /** Picks one date, as a click does. */
  pick(point: DatePoint): boolean {
    return this.#change(() => this.#picker.selection.pick(point), point.day);
  }

  /** Sets a whole value. */
  select(points: Points): boolean {
    // A list has no one date to show, so the calendar stays where the user is working.
    const day = this.#picker.options.activeMode().isList ? undefined : datesIn(points)[0]?.day;
    return this.#change(() => this.#picker.selection.select(points), day);
  }

  /** Leaves an end of the range open, or asks for that end again. */
  toggleOpenEnd(end: OpenEnd): boolean {
    const { options, selection } = this.#picker;
    if (!allowsOpen(end, options.activeMode(), options.context())) return false;
    return this.#change(() => selection.toggleOpenEnd(end));
  }

  /** Sets a whole value with no notice, for a control that shows a refusal itself. */
  selectQuietly(points: Points): Refusal | null {
    return this.#holdStill(() => this.#picker.selection.select(points));
  }

  /** Empties the value at once, also under `requireApply`. */
  clear(): void {
    const { field } = this.#picker;
    if (!field.status.editable()) return;
    this.#holdStill(() => field.commit([]));
    this.announce(null);
  }

  /** Commits the picks that were held back, and closes. */
  apply(): boolean {
    const picker = this.#picker;
    if (!picker.field.status.editable()) return false;
    let refusal: Outcome | undefined;
    for (const participant of this.#participants) refusal ??= participant.prepare?.();
    refusal ??= this.#holdStill(() => picker.selection.apply());
    this.announce(refusal);
    if (refusal) return false;
    this.#announcePick();
    this.committed();
    picker.close();
    return true;
  }

  /** Drops the picks that were held back and an unfinished range, and closes. */
  cancel(): void {
    this.discard();
    this.announce(null);
    this.#picker.close();
  }

  /** Drops all that is not the value yet. */
  discard(): void {
    this.#picker.selection.discard();
    for (const participant of this.#participants) participant.discard?.();
  }

  /** Tells the participants that the selection is the value now. */
  committed(): void {
    for (const participant of this.#participants) participant.commit?.();
  }

  /** Tells the user why a pick was refused, or else that a range has begun. */
  announce(refusal: Outcome): void {
    const { say, text } = this.#picker.options.context();
    const anchor = this.#picker.selection.anchor();
    const key = text.openRange ? 'openRangeStarted' : 'rangeStarted';
    const started = anchor ? say(key, { date: this.#inWords([anchor]) }) : '';
    this.#notice.set({ text: refusal?.message ?? started, refusal: !!refusal });
  }

  /** Tells the user which range Enter would pick, if any. */
  announceExtended(span: DaySpan | null): void {
    const { say } = this.#picker.options.context();
    const range = span && this.#inWords([span.start, span.end]);
    this.#notice.set({ text: range ? say('rangeExtended', { range }) : '' });
  }

  forgetNotice(): void {
    this.#notice.set(null);
  }

  #change(change: () => Outcome, day?: IsoDay): boolean {
    const { options, field, times, selection } = this.#picker;
    if (!field.status.editable()) return false;
    const revision = field.revision();
    const refusal = this.#holdStill(change);
    if (!refusal && day) this.#view?.moveTo(day);
    this.announce(refusal);
    if (!refusal) this.#announcePick(day);

    const staysOpen =
      options.stayOpen || times() || options.activeMode().isList || selection.anchor();
    if (revision !== field.revision() && !staysOpen) this.#picker.close();
    return !refusal;
  }

  /** Tells the user the finished selection. Of a list, which can be long, only the picked day. */
  #announcePick(day?: IsoDay): void {
    const { options, selection, times, editor } = this.#picker;
    const { anchor, openEnd, days, points } = selection.selected();
    const picked = options.activeMode().isList && day ? [day] : daysOf(points);
    if (!this.#view || anchor || openEnd || !picked[0]) return;
    const state = options.context().say(days.has(picked[0]) ? 'selected' : 'notSelected');
    const isSlot = times()?.awaitsTime?.(points[0]) === false;
    const pick = `${isSlot ? editor.print(points) : this.#inWords(picked, openEndOf(points))}, ${state}`;
    this.#notice.set({ text: '', refusal: false, pick });
  }

  /** Days as they are best spoken. A range of one day has it twice, and says it once. */
  #inWords(days: readonly IsoDay[], openRange?: OpenEnd): string {
    const { options, editor } = this.#picker;
    const mode = options.activeMode();
    const { text } = options.context();
    const long =
      text.locale === DEFAULT_LOCALE ? DEFAULT_LONG_DATE : ({ dateStyle: 'long' } as const);
    const format = mode.unit === 'day' ? long : undefined;
    return editor.textOf(mode).print([...new Set(days)], mode, { ...text, format, openRange });
  }

  #holdStill<T>(change: () => T): T {
    return this.#view ? this.#view.holdStill(change) : change();
  }
}
