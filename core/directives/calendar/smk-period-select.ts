import { computed, Directive, input } from '@angular/core';
import { holds, type IsoDay } from '../../engine/calendar/iso-day.js';
import { periodOptions } from '../../state/calendar/period-options.js';
import { PickerDirective } from '../popup/picker-directive.js';

/** One `<option>` of a month or year select. */
export interface PeriodOption {
  readonly value: IsoDay;
  readonly text: string;
  readonly selected: boolean;
  readonly disabled: boolean;
}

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
export class SmkPeriodSelect extends PickerDirective<HTMLSelectElement> {
  /** Whether the select lists months or years. */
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
    const { calendar } = this.controller.context();
    return calendar.spanOf(this.controller.calendar.period().start, 'year').start;
  });

  readonly #periods = computed(() =>
    periodOptions(this.smkPeriodSelect(), this.#year(), this.controller.rules()),
  );

  protected jump(): void {
    this.controller.calendar.jumpTo(this.element.value, this.smkPeriodSelect());
  }
}
