/* eslint-disable @angular-eslint/prefer-standalone -- as an older app has it */
import { Component, inject } from '@angular/core';
import { FormControl, FormGroup, Validators } from '@angular/forms';
import { MatCalendarCellClassFunction, MatDatepickerInputEvent } from '@angular/material/datepicker';
import { Journal } from './journal';

const date = (value: Date | null = null) => new FormControl<Date | null>(value);

@Component({ selector: 'app-orders', standalone: false, templateUrl: './orders.html' })
export class Orders {
  readonly journal = inject(Journal);
  readonly form = new FormGroup({
    due: new FormControl<Date | null>(null, Validators.required),
    now: date(new Date(2026, 2, 10, 14, 32)),
    clicked: date(),
    focused: date(),
    hidden: date(),
    readonly: date(),
    locked: new FormControl<Date | null>({ value: null, disabled: true }),
    weekday: date(),
    applied: date(),
    wrapped: date(),
    from: date(),
    until: date(),
  });
  min = new Date(2026, 2, 3);
  limits = { max: new Date(2026, 2, 25) as Date | undefined };
  before = { start: new Date(2026, 2, 2), end: new Date(2026, 2, 4) };
  model: Date | null = null;
  plain = new Date(2026, 2, 12);
  shown = true;

  readonly isWeekday = (day: Date | null) => ![0, 6].includes(day?.getDay() ?? 1);
  readonly classOf: MatCalendarCellClassFunction<Date> = (day, view) =>
    view === 'month' && day.getDate() === 17 ? 'payday' : '';

  constructor() {
    this.journal.watchAll(this.form.controls);
    this.journal.watch('model', () => this.model);
  }

  get lateDay(): number | undefined {
    return this.form.controls.due.getError('matDatepickerMax')?.max.getDate();
  }

  onEvent(name: string, event: MatDatepickerInputEvent<Date>): void {
    this.journal.hear(name, event.target.value);
  }

  onDate(day: Date): void {
    this.journal.hear('change', day);
  }
}
