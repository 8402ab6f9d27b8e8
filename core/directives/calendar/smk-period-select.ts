import { computed, Directive, input } from '@angular/core';
import { spansOver } from '../../engine/calendar/calendar-system.js';
import { printDay } from '../../engine/calendar/intl.js';
import { addDays, clampDay, holds, type IsoDay, overlaps } from '../../engine/calendar/iso-day.js';
import { PickerPart } from '../popup/picker-directive.js';

/** One `<option>` of a month or year select. */
export interface PeriodOption {
  readonly value: IsoDay;
  readonly text: string;
  readonly selected: boolean;
  readonly disabled: boolean;
}

/** How far the year select reaches to each side of the visible year, unless a limit is nearer. */
const YEARS_AROUND = 100;

/** A native select that jumps to a month or a year. Render its `options()`. */
@Directive({
  selector: 'select[smkPeriodSelect]',
  exportAs: 'smkPeriodSelect',
  host: {
    '[attr.data-slot]': 'smkPeriodSelect() + "-select"',
    '[attr.aria-label]': 'controller.message(smkPeriodSelect())',
    '[attr.disabled]': 'flag(controller.disabled())',
    '(change)': 'jump()',
  },
})
export class SmkPeriodSelect extends PickerPart<HTMLSelectElement> {
  readonly smkPeriodSelect = input.required<'month' | 'year'>();

  /** The months of the visible year, or the years around it. */
  readonly options = computed<PeriodOption[]>(() => {
    const { start } = this.controller.calendar.period();
    return this.#periods().map(({ span, ...option }) => ({
      ...option,
      selected: holds(span, start),
    }));
  });

  readonly #year = computed(() => {
    const { calendar } = this.controller.parts.settings.context();
    return calendar.spanOf(this.controller.calendar.period().start, 'year').start;
  });

  readonly #periods = computed(() => {
    const { context, rules } = this.controller.parts.settings;
    const { calendar, locale } = context();
    const { limits } = rules();
    const isMonth = this.smkPeriodSelect() === 'month';
    const [start, end] = [-1, 1].map((side) =>
      clampDay(addDays(this.#year(), side * YEARS_AROUND * 365), limits),
    );
    const spans = isMonth
      ? calendar.monthsOf(this.#year())
      : spansOver({ start, end }, 'year', calendar);
    return spans.map((span) => ({
      span,
      value: span.start,
      text: printDay(span.start, locale.tag, isMonth ? { month: 'long' } : { year: 'numeric' }),
      disabled: !overlaps(span, limits),
    }));
  });

  protected jump(): void {
    const { settings, navigation } = this.controller.parts;
    const unit = this.smkPeriodSelect();
    // The selects name the first visible month, which need not hold the tab stop.
    const from = clampDay(navigation.active(), navigation.pages()[0]);
    const span = settings.context().calendar.spanOf(this.element.value, unit);
    navigation.moveInto(span, unit, navigation.view(), from);
  }
}
