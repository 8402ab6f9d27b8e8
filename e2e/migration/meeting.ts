import { Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { provideNativeDateAdapter } from '@angular/material/core';
import { MatCalendar } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatTimepickerModule } from '@angular/material/timepicker';
import { Journal } from './journal';

@Component({
  selector: 'app-meeting',
  imports: [MatCalendar, MatInputModule, MatTimepickerModule, ReactiveFormsModule],
  providers: [provideNativeDateAdapter()],
  template: `
    <mat-calendar id="calendar" style="width: 20rem" [(selected)]="day" (selectedChange)="heard($event)" [minDate]="first"></mat-calendar>
    <mat-form-field id="time">
      <input matInput aria-label="Time" [matTimepicker]="times" [formControl]="time" matTimepickerMin="09:00" matTimepickerMax="17:00">
      <mat-timepicker-toggle matIconSuffix [for]="times"/>
      <mat-timepicker #times interval="3600"/>
      @if (time.hasError('matTimepickerMax')) { <mat-error>Late.</mat-error> }
    </mat-form-field>
    <div id="alarm">
      <input aria-label="Alarm" [matTimepicker]="alarms" [(value)]="alarm">
      <mat-timepicker #alarms interval="6h"/>
    </div>
  `,
})
export class Meeting {
  private readonly journal = inject(Journal);
  readonly first = new Date(2026, 2, 5);
  readonly day = signal<Date | null>(null);
  readonly time = new FormControl<Date | null>(new Date(2026, 2, 20, 9));
  alarm: Date | null = new Date(2026, 2, 20);

  constructor() {
    this.journal.watchAll({ time: this.time });
    this.journal.watch('calendar', this.day);
    this.journal.watch('alarm', () => this.alarm);
  }

  heard(day: Date | null): void {
    this.journal.hear('calendar', day);
  }
}
