import { Injectable, signal } from '@angular/core';
import type { DatepickerHooks, DatepickerValue } from 'smk-datepicker';

/** Shows today's date as a word, and reads that word back. Other dates are left to the picker. */
@Injectable({ providedIn: 'root' })
export class InjectedFormattingPlugin implements DatepickerHooks {
  /** Fields follow when it changes. */
  readonly word = signal('Today');

  formatDisplayValue(value: DatepickerValue): string {
    return value instanceof Date && +value === +this.today() ? this.word() : '';
  }

  parseInput(text: string): DatepickerValue {
    return text.trim().toLowerCase() === this.word().toLowerCase() ? this.today() : null;
  }

  today(): Date {
    const now = new Date();
    return new Date(now.getFullYear(), now.getMonth(), now.getDate());
  }
}
