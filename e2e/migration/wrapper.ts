/* eslint-disable @angular-eslint/prefer-standalone -- as an older app has it */
import { Component, EventEmitter, Input, Output, ViewChild } from '@angular/core';
import { FormControl } from '@angular/forms';
import { MatDatepicker, MatDatepickerInputEvent } from '@angular/material/datepicker';

@Component({
  selector: 'app-wrapper',
  standalone: false,
  template: `<mat-form-field><mat-label>{{ label }}</mat-label>
      <input matInput [formControl]="control" [min]="min" [matDatepicker]="picker" (dateChange)="changed.emit($event)">
      <mat-datepicker-toggle matSuffix [for]="picker"/><mat-datepicker #picker [startView]="view" [touchUi]="touch"/>
  </mat-form-field><button type="button" (click)="show()">Show</button>`,
})
export class Wrapper {
  @Input() label = '';
  @Input({ required: true }) control!: FormControl;
  @Input() min: unknown;
  @Input() view: 'month' | 'year' | 'multi-year' = 'month';
  @Input() touch = false;
  @Output() changed = new EventEmitter<MatDatepickerInputEvent<Date>>();
  @ViewChild('picker') picker!: MatDatepicker<Date>;

  show(): void {
    this.picker.open();
  }
}
