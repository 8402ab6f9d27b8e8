import { computed, signal } from '@angular/core';
import type { DaySpan } from '../../engine/calendar/iso-day.js';
import { hasEnds } from '../../engine/modes/mode.js';
import { show } from '../../engine/report.js';
import { readValue, writeDate } from '../../engine/value/value.js';
import type { Settings } from '../options/options.js';
import type { ValueState } from '../field/field-machine.js';

/** Derives a comparison range from the selected one. */
export type ComparisonRule = (selected: DaySpan) => DaySpan;

/** The second range: the app's own, or one that follows the selection by a rule. */
export class Comparison {
  readonly rule = signal<ComparisonRule | null>(null);

  readonly span = computed<DaySpan | null>(() => {
    const { options, context, report } = this.settings;
    const rule = hasEnds(this.settings.mode()) ? this.rule() : null;
    const points = rule ? this.value.shown() : readValue(options.comparison, 'range', context());
    if (!points) report(`comparison must be { start, end }, not ${show(options.comparison)}.`);
    if (!points?.length) return null;
    const span = { start: points[0].day, end: points.at(-1)!.day };
    return rule?.(span) ?? span;
  });

  #applied: ComparisonRule | null = null;
  #reported = 'null';

  constructor(
    private readonly settings: Settings,
    private readonly value: ValueState,
  ) {}

  /** Makes the rule final, and tells the app if the range that it gives has changed. */
  commit(): void {
    this.#applied = this.rule();
    const span = this.#applied && this.span();
    if (JSON.stringify(span) === this.#reported) return;
    this.#reported = JSON.stringify(span);
    const write = (day: string) => writeDate({ day }, this.settings.context());
    this.settings.options.onComparisonChange?.(
      span && { start: write(span.start), end: write(span.end) },
    );
  }

  /** Takes back a change of rule that was not applied. */
  revert(): void {
    this.rule.set(this.#applied);
  }
}
