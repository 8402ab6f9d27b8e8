import { Injectable, signal } from '@angular/core';
import type { DatepickerHooks } from 'smk-datepicker';

const MOST_DATES = 5;

/** Remembers the dates that were picked last, in any picker, so that the app can offer them. */
@Injectable({ providedIn: 'root' })
export class InjectedEventsPlugin implements DatepickerHooks {
  private readonly dates = signal<readonly Date[]>([]);

  /** Newest first. */
  readonly recent = this.dates.asReadonly();

  afterDateSelect(date: Date): void {
    this.dates.update((dates) =>
      [date, ...dates.filter((other) => +other !== +date)].slice(0, MOST_DATES),
    );
  }
}
