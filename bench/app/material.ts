import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideNativeDateAdapter } from '@angular/material/core';
import {
  MatDatepicker,
  MatDatepickerInput,
  MatDatepickerToggle,
} from '@angular/material/datepicker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, MatDatepicker, MatDatepickerInput, MatDatepickerToggle],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label>Date <input [matDatepicker]="picker" [formControl]="control" /></label>
          <mat-datepicker-toggle [for]="picker" />
          <mat-datepicker #picker />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideNativeDateAdapter()]);
