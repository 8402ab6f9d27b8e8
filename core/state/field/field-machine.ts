import { computed, linkedSignal, type WritableSignal } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
import { hasEnds } from '../../engine/modes/mode.js';
import { show } from '../../engine/report.js';
import type { DateProblem } from '../../engine/rules/problem.js';
import { type DatePoint, instantOf } from '../../engine/value/date-point.js';
import {
  daysOf,
  readHalfRange,
  readValue,
  shapeValue,
  writeDate,
} from '../../engine/value/value.js';
import type { Settings } from '../options/options.js';

/** Text that the user typed and that stays in the field as it is. */
export interface Draft {
  /** The text of the one field, or of the start and end fields. */
  readonly texts: readonly string[];
  /** The value before the typing began, whose time and offset a new date takes over. */
  readonly base: readonly DatePoint[];
  /** Whether the user is still typing, having pressed no Enter and not left the field. */
  readonly editing: boolean;
  readonly problem?: DateProblem | null;
  /** What the text was read as, if the rules refused that. They may change while it stands. */
  readonly refused?: readonly DatePoint[];
}

/** The value, and the unfinished work on it, which ends whenever the value becomes another. */
export class ValueState {
  /** The value in the app's own form. */
  readonly raw: WritableSignal<unknown>;

  /** The value's dates, or `undefined` if the app bound something that is not a value. */
  readonly reading = computed(() => {
    const { mode, context, report } = this.settings;
    const points = readValue(this.raw(), mode(), context());
    if (!points && !this.half()) {
      const shape = hasEnds(mode())
        ? '{ start, end }'
        : mode() === 'single'
          ? 'a date'
          : 'an array';
      report(`the value in "${mode()}" mode must be ${shape} or null, not ${show(this.raw())}.`);
    }
    return points;
  });
  /** The start and the end, if the app bound a range with only one of them. */
  readonly half = computed(() =>
    readHalfRange(this.raw(), this.settings.mode(), this.settings.context()),
  );
  readonly points = computed(() => this.reading() ?? []);
  /** Equal for equal values, so that an echo from the app changes nothing. */
  readonly key = computed(() => this.#keyOf(this.points()) + this.half()?.map((end) => end?.day));

  readonly draft = this.#untilValueChanges<Draft>();
  /** The first pick of an unfinished range. */
  readonly anchor = this.#untilValueChanges<IsoDay>();
  /** Picks that wait for Apply. */
  readonly staged = this.#untilValueChanges<readonly DatePoint[]>();

  /** What the calendar shows as selected. */
  readonly shown = computed(() => this.staged() ?? this.points());
  readonly shownDays = computed(() => new Set(daysOf(this.shown())));

  constructor(
    private readonly settings: Settings,
    raw?: WritableSignal<unknown>,
  ) {
    this.raw = raw ?? linkedSignal(() => settings.options.value);
  }

  isSame(a: readonly DatePoint[], b: readonly DatePoint[]): boolean {
    return this.#keyOf(a) === this.#keyOf(b);
  }

  /** Sets the value. All state is in place before the app hears, as a form validates at once. */
  commit(points: readonly DatePoint[], draft: Draft | null = null) {
    // Half a range stays bound while the user types the other half.
    const changed =
      !this.isSame(points, this.points()) || !(this.reading() || (draft && this.half()));
    const edited = changed || !!(draft ?? this.draft());
    const written = this.write(points, this.draft()?.base ?? this.points());

    if (changed) this.raw.set(written);
    this.draft.set(draft);
    this.anchor.set(null);
    this.staged.set(null);

    if (edited) this.settings.form()?.edited(written, changed);
    if (changed) this.settings.options.onValueChange?.(written);
    return written;
  }

  /** The value of the app's type that holds some dates, in the style of those they replace. */
  write(points: readonly DatePoint[], previous: readonly DatePoint[]) {
    const { mode, context } = this.settings;
    return shapeValue(points, mode(), (point, index) =>
      writeDate(point, context(), previous[index] ?? previous[0]),
    );
  }

  #keyOf(points: readonly DatePoint[]): string {
    const { mode, context } = this.settings;
    const keys = points.map((point) =>
      point.time ? instantOf(point, context().timeZone) : point.day,
    );
    return mode() + keys.join();
  }

  #untilValueChanges<T>() {
    return linkedSignal<string, T | null>({ source: this.key, computation: () => null });
  }
}
