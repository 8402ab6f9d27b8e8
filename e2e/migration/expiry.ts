import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { DateAdapter, MAT_DATE_FORMATS, MAT_NATIVE_DATE_FORMATS, NativeDateAdapter } from '@angular/material/core';
import { MatDatepicker, MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { Injectable } from '@angular/core';
import { Journal } from './journal';

/** It makes days at noon, and writes them in a way that no pattern has. */
@Injectable()
class NoonAdapter extends NativeDateAdapter {
  override createDate(year: number, month: number, day: number): Date {
    return new Date(year, month, day, 12);
  }

  override format(date: Date): string {
    return `day ${date.getDate()} of ${date.getMonth() + 1}`;
  }

  override getFirstDayOfWeek(): number {
    return 3;
  }
}

@Component({
  selector: 'app-expiry',
  imports: [MatDatepickerModule, MatInputModule, ReactiveFormsModule],
  providers: [{ provide: DateAdapter, useClass: NoonAdapter }, { provide: MAT_DATE_FORMATS, useValue: MAT_NATIVE_DATE_FORMATS }],
  template: `
    <mat-form-field id="month">
      <input matInput aria-label="Month" [matDatepicker]="months" [formControl]="month">
      <mat-datepicker-toggle matIconSuffix [for]="months"/>
      <mat-datepicker #months startView="year" (monthSelected)="choose($event, months)"/>
    </mat-form-field>
    <mat-form-field id="noon">
      <input matInput aria-label="Noon" [matDatepicker]="days" [formControl]="noon">
      <mat-datepicker-toggle matIconSuffix [for]="days"/>
      <mat-datepicker #days/>
    </mat-form-field>
  `,
})
export class Expiry {
  readonly month = new FormControl<Date | null>(null);
  readonly noon = new FormControl<Date | null>(null);

  constructor() {
    inject(Journal).watchAll({ month: this.month, noon: this.noon });
  }

  choose(month: Date, picker: MatDatepicker<Date>): void {
    this.month.setValue(month);
    picker.close();
  }
}
