import { computed, Directive, input } from '@angular/core';
import type { IsoDay } from '../../engine/calendar/iso-day.js';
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
    translate: 'no',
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
    const visible = this.#startOf(this.smkPeriodSelect());
    return this.#periods().map((option) => ({ ...option, selected: option.value === visible }));
  });

  readonly #year = computed(() => this.#startOf('year'));

  readonly #periods = computed(() =>
    periodOptions(this.smkPeriodSelect(), this.#year(), this.controller.rules()),
  );

  /** @internal */
  protected jump(): void {
    this.controller.calendar.jumpTo(this.element.value, this.smkPeriodSelect());
  }

  /** The first day of the visible month or year. */
  #startOf(unit: 'month' | 'year'): IsoDay {
    const { calendar, context } = this.controller;
    return context().calendar.spanOf(calendar.period().start, unit).start;
  }
}
