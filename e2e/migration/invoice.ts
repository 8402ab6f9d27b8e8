import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import moment, { type Moment } from 'moment';
import { Journal } from './journal';

@Component({
  selector: 'app-root',
  imports: [MatDatepickerModule, MatInputModule, ReactiveFormsModule],
  template: `
    <mat-form-field id="issued">
      <input matInput aria-label="Issued" [matDatepicker]="picker" [formControl]="issued" [min]="first" [matDatepickerFilter]="isOpen">
      <mat-datepicker-toggle matIconSuffix [for]="picker"/>
      <mat-datepicker #picker/>
      @if (issued.errors?.['matDatepickerMin']) {
        <mat-error>From {{ issued.errors?.['matDatepickerMin'].min.format('D.M.') }}</mat-error>
      }
    </mat-form-field>
  `,
})
export class Invoice {
  readonly first = moment.utc('2026-03-03');
  readonly isOpen = (day: Moment | null) => day?.day() !== 1;
  readonly issued = new FormControl<Moment | null>(null);

  constructor() {
    inject(Journal).watchAll({ issued: this.issued });
  }
}
