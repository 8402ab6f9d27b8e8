import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideNativeDateAdapter } from '@angular/material/core';
import {
  MatDatepicker,
  MatDatepickerInput,
  MatDatepickerToggle,
} from '@angular/material/datepicker';
import { MatFormField, MatLabel, MatSuffix } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [
    ReactiveFormsModule,
    MatFormField,
    MatLabel,
    MatSuffix,
    MatInput,
    MatDatepicker,
    MatDatepickerInput,
    MatDatepickerToggle,
  ],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <mat-form-field
            ><mat-label>Date</mat-label
            ><input
              matInput
              [matDatepicker]="picker"
              [formControl]="control" /><mat-datepicker-toggle
              matIconSuffix
              [for]="picker" /><mat-datepicker #picker
          /></mat-form-field>
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideNativeDateAdapter()]);
