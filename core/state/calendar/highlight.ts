import { computed, signal } from '@angular/core';
import { type DaySpan, holds, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import { hasEnds } from '../../engine/modes/mode.js';
import type { Settings } from '../options/options.js';
import type { Validation } from '../value/validator.js';
import type { ValueState } from '../field/field-machine.js';

/** Which days are drawn as selected, and which as a preview of the next pick. */
export class Highlight {
  /** The day under the pointer, or the one that the keyboard moved to. */
  readonly pointed = signal<IsoDay | null>(null);

  /** The selected range. While a new one is unfinished, it is that one's start alone. */
  readonly range = computed<DaySpan | null>(() => {
    const anchor = this.value.anchor();
    const [start, end] = this.value.shown();
    if (anchor) return { start: anchor, end: anchor };
    return start && hasEnds(this.settings.mode()) ? { start: start.day, end: end.day } : null;
  });

  /** The range that a pick on the pointed day would give. */
  readonly preview = computed<DaySpan | null>(() => {
    const day = hasEnds(this.settings.mode()) && this.pointed();
    return day ? this.validation.strategy()(day, this.value.anchor()) : null;
  });

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
    private readonly validation: Validation,
  ) {}

  isSelected(span: DaySpan): boolean {
    const range = this.range();
    if (range) return overlaps(span, range);
    return span.start === span.end
      ? this.value.shownDays().has(span.start)
      : this.value.shown().some(({ day }) => holds(span, day));
  }
}
