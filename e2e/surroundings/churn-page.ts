import { ApplicationRef, Component, inject, signal, viewChild } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { Datepicker } from './datepicker/datepicker';

/** Creates, opens and destroys a picker over and over, in a form and on a control that stay. */
@Component({
  imports: [Datepicker, ReactiveFormsModule],
  template: `
    <form>
      @if (shown()) {
        <app-datepicker label="Due" name="due" [formControl]="due" />
      }
    </form>
    <input #times aria-label="Times" />
    <button (click)="churn(+times.value)">Churn</button>
    <output>{{ opened() }}</output>
  `,
})
export default class ChurnPage {
  protected readonly due = new FormControl<Date | null>(null);
  protected readonly shown = signal(false);
  protected readonly opened = signal(0);
  private readonly picker = viewChild(Datepicker);
  private readonly app = inject(ApplicationRef);

  protected async churn(times: number): Promise<void> {
    let opened = this.opened();
    while (times--) {
      this.shown.set(true);
      this.app.tick();
      this.picker()!.open();
      this.app.tick();
      opened += document.querySelectorAll(':popover-open').length;
      this.shown.set(false);
      this.app.tick();
      await Promise.resolve();
    }
    this.opened.set(opened);
  }
}
