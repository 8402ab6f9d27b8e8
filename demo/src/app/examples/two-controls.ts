import { Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup } from '@angular/forms';
import { DayPicker } from '../generated/day-picker/day-picker';

@Component({
  selector: 'app-two-controls',
  imports: [DayPicker],
  template: `
    <app-day-picker
      label="Leave"
      mode="range"
      splitFields
      [value]="{ start: value().from ?? null, end: value().to ?? null }"
      (valueChange)="
        leave.setValue({ from: $event?.start ?? null, to: $event?.end ?? null })
      "
    />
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
