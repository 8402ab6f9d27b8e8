import { Injectable, signal } from '@angular/core';
import type { DatepickerHooks } from 'smk-datepicker';

/** Refuses the weekdays on which you are closed. The message reaches tooltip, field and form. */
@Injectable({ providedIn: 'root' })
export class InjectedValidationPlugin implements DatepickerHooks {
  /** From 0 for Sunday to 6 for Saturday. Pickers follow when it changes. */
  readonly closedOn = signal<readonly number[]>([0, 6]);

  validateDate(date: Date): boolean {
    return !this.closedOn().includes(date.getDay());
  }

  getValidationError(): string {
    return 'We are closed on that day.';
  }
}
