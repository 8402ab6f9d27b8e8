import { signal } from '@angular/core';
import { spanOfPoints } from '../engine/value/date-point.js';
import { openEndOf } from '../engine/value/open-range.js';
import { writeDate } from '../engine/value/value.js';
import type { DatepickerController } from '../state/datepicker-controller.js';
import type { Participant } from '../state/value/selection-commands.js';
import { previousPeriod } from './previous-period.js';

const BY_PICKER = /* @__PURE__ */ new WeakMap<DatepickerController, PreviousPeriodComparison>();

/** Owns whether a picker's comparison range is the period before its selection. */
export class PreviousPeriodComparison implements Participant {
  /** A picker has one, which outlives the checkbox in its popup. */
  static of(picker: DatepickerController): PreviousPeriodComparison {
    if (!BY_PICKER.has(picker)) BY_PICKER.set(picker, new PreviousPeriodComparison(picker));
    return BY_PICKER.get(picker)!;
  }

  readonly #picker: DatepickerController;
  readonly #isOn = signal(false);
  #applied = false;
  #emitted = 'null';

  readonly isOn = this.#isOn.asReadonly();

  private constructor(picker: DatepickerController) {
    this.#picker = picker;
    picker.commands.join(this);
    picker.comparing.follow(() => {
      if (!this.#isOn() || !picker.rules().mode.hasEnds) return undefined;
      const points = picker.selection.points();
      // An open range has no length, and so no period before it.
      const selected = openEndOf(points) ? null : spanOfPoints(points);
      return selected && previousPeriod(selected, picker.context().calendar);
    });
  }

  /** Under `requireApply`, the change waits for Apply as a pick does. */
  set(isOn: boolean): void {
    this.#isOn.set(isOn);
    if (!this.#picker.options.requireApply) this.commit();
  }

  /** Makes the choice final, and tells the app if the range has changed. */
  commit(): void {
    const { comparing, context } = this.#picker;
    this.#applied = this.#isOn();
    const span = this.#applied ? comparing.span() : null;
    if (JSON.stringify(span) === this.#emitted) return;
    this.#emitted = JSON.stringify(span);
    const write = (day: string) => writeDate({ day }, context());
    comparing.outputs.onComparisonChange?.(
      span && { start: write(span.start), end: write(span.end) },
    );
  }

  discard(): void {
    this.#isOn.set(this.#applied);
  }
}
