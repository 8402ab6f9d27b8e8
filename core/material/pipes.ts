import { Pipe, type PipeTransform } from '@angular/core';
import type { DatePredicate } from '../engine/rules/matcher.js';
import type { CalendarView, DateClasses } from '../state/options/datepicker-options.js';

type Maybe<T> = T | null | undefined;

/** Turns a `matDatepickerFilter`, which is true for a day that is allowed, into `disabledDates`. */
@Pipe({ name: 'smkAllowOnly' })
export class SmkAllowOnly implements PipeTransform {
  /** Gives the opposite function. The filter gets dates of the picker's value type. */
  transform(isAllowed: Maybe<(date: never) => unknown>): DatePredicate | null {
    return isAllowed ? (date, { value }) => !isAllowed((value?.() ?? date) as never) : null;
  }
}

/** Turns Material's `dateClass`, which is also told the view, into one for days. */
@Pipe({ name: 'smkDayClass' })
export class SmkDayClass implements PipeTransform {
  /** Gives a function that asks for the classes of Material's month view. */
  transform(
    classesOf: Maybe<(date: never, view: 'month') => unknown>,
  ): ((date: unknown) => DateClasses) | null {
    return classesOf ? (date) => classesOf(date as never, 'month') as DateClasses : null;
  }
}

const VIEWS: Readonly<Record<string, CalendarView>> = { year: 'month', 'multi-year': 'year' };

/** Turns Material's `startView`, which names what a view spans, into what its cells are. */
@Pipe({ name: 'smkStartView' })
export class SmkStartView implements PipeTransform {
  /** Gives `day` for `month`, `month` for `year`, and `year` for `multi-year`. */
  transform(view: Maybe<string>): CalendarView {
    return VIEWS[view ?? ''] ?? 'day';
  }
}
