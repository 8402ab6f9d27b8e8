import { Component } from '@angular/core';
import { toSignal } from '@angular/core/rxjs-interop';
import { FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { type DateRange, SmkFor } from 'smk-datepicker';
import { MaterialPicker } from '../generated/material/material-picker/material-picker';
import { MaterialPopup } from '../generated/material/material-popup/material-popup';

@Component({
  selector: 'app-material',
  imports: [
    MatInputModule,
    ReactiveFormsModule,
    SmkFor,
    MaterialPicker,
    MaterialPopup,
  ],
  template: `
    <form [formGroup]="form">
      <mat-form-field>
        <mat-label>Title</mat-label>
        <input matInput formControlName="title" />
      </mat-form-field>

      <app-material-picker label="Period" formControlName="period" />

      <mat-form-field>
        <mat-label>Due</mat-label>
        <input #due="smkFor" matInput [smkFor]="popup" formControlName="due" />
        <app-material-popup #popup matIconSuffix minDate="2026-01-01" />
        <mat-error>{{ due.error() }}</mat-error>
      </mat-form-field>
    </form>
  `,
  styles: 'form { display: grid; }',
})
export class Material {
  protected readonly form = new FormGroup({
    title: new FormControl('Report'),
    period: new FormControl<DateRange<string> | null>(null),
    due: new FormControl<string | null>(null),
  });
  readonly value = toSignal(this.form.valueChanges, {
    initialValue: this.form.value,
  });
}
