import { computed, signal, type Signal } from '@angular/core';
import type { DaySpan } from '../../engine/calendar/iso-day.js';
import { DEV_MODE } from '../../engine/dev-mode.js';
import { rangeShape } from '../../engine/modes/range-shape.js';
import { invalid, show } from '../../engine/report.js';
import { spanOfPoints } from '../../engine/value/date-point.js';
import { readValue } from '../../engine/value/value.js';
import type { DatepickerEvents } from '../options/datepicker-options.js';
import type { Options } from '../options/options.js';

/** The second range: the `comparison` option, unless a source such as `smkCompare` gives another. */
export class Comparison {
  readonly #source = signal<(() => DaySpan | null | undefined) | undefined>(undefined);
  readonly span: Signal<DaySpan | null>;

  constructor(
    options: Options,
    readonly outputs: Pick<DatepickerEvents, 'onComparisonChange'>,
  ) {
    this.span = computed(() => {
      const given = this.#source()?.();
      if (given !== undefined) return given;
      const { comparison } = options;
      const points = readValue(comparison, rangeShape, options.context());
      if (!points) {
        options.report(
          invalid(
            'comparison',
            comparison,
            DEV_MODE && `comparison must be { start, end }, not ${show(comparison)}.`,
          ),
        );
      }
      return spanOfPoints(points);
    });
  }

  /** While the source gives `undefined`, the option counts. */
  follow(source: () => DaySpan | null | undefined): void {
    this.#source.set(source);
  }
}
