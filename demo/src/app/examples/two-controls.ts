import { Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { SmkEndControl } from 'smk-datepicker';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-two-controls',
  imports: [DayPicker, ReactiveFormsModule, SmkEndControl],
  template: `
    <form [formGroup]="leave">
      <app-day-picker label="Leave" mode="range" splitFields>
        <smk-start formControlName="from" />
        <smk-end formControlName="to" />
      </app-day-picker>
    </form>
    <button class="button" (click)="leave.reset()">Reset the form</button>
  `,
})
export class TwoControls {
  protected readonly leave = new FormGroup({
    from: new FormControl<string | null>(null),
    to: new FormControl<string | null>(null),
  });
  readonly value = toSignal(this.leave.valueChanges, {
    initialValue: this.leave.value,
  });
}
