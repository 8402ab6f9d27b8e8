import { computed, linkedSignal } from '@angular/core';
import { type DaySpan, holds, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import { periodOf } from '../../engine/calendar/period.js';
import { spanOfPoints } from '../../engine/value/date-point.js';
import type { PickerState } from '../picker-state.js';

/** Which days are drawn as selected, and which as a preview. It owns the day that is pointed at. */
export class Highlight {
  readonly #picker: PickerState;
  /** The day under the pointer, or the one that the keyboard moved to. Closing forgets it. */
  readonly #pointed = linkedSignal<boolean, IsoDay | null>({
    source: () => this.#picker.showsCalendar(),
    computation: () => null,
  });

  /** The selected range. While a new one is unfinished, it is that one's start alone. */
  readonly range = computed<DaySpan | null>(() => {
    const { activeMode, context } = this.#picker.options;
    const { anchor, openEnd, points } = this.#picker.selection.selected();
    if (anchor) return periodOf(anchor, activeMode().unit, context());
    return activeMode().hasEnds && !openEnd ? spanOfPoints(points) : null;
  });

  /** The range that a pick on the pointed day would give. */
  readonly preview = computed<DaySpan | null>(() => {
    const { validator, selection } = this.#picker;
    const rules = validator.rules();
    const day = rules.mode.hasEnds && this.#pointed();
    return day ? spanOfPoints(rules.mode.pick({ day }, selection.selected(), rules)) : null;
  });

  constructor(picker: PickerState) {
    this.#picker = picker;
  }

  pointAt(day: IsoDay | null): void {
    this.#pointed.set(day);
  }

  isSelected(span: DaySpan): boolean {
    const range = this.range();
    if (range) return overlaps(span, range);
    const { days, openEnd, points } = this.#picker.selection.selected();
    if (openEnd) return false;
    return span.start === span.end
      ? days.has(span.start)
      : points.some(({ day }) => holds(span, day));
  }
}
