import { Injectable, signal } from '@angular/core';
import type { DatepickerHooks } from 'smk-datepicker';

/** Marks paydays. Style `.payday` in the calendar's stylesheet, or in a global one. */
@Injectable({ providedIn: 'root' })
export class InjectedRenderingPlugin implements DatepickerHooks {
  /** The days of each month to mark. Calendars are redrawn when it changes. */
  readonly days = signal<readonly number[]>([1, 15]);

  getDayCellClasses(date: Date): string[] {
    return this.isMarked(date) ? ['payday'] : [];
  }

  getDayCellTooltip(date: Date): string | null {
    return this.isMarked(date) ? 'Payday' : null;
  }

  private isMarked(date: Date): boolean {
    return this.days().includes(date.getDate());
  }
}
