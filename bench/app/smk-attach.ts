import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { SmkFor, provideDatepicker } from 'smk-datepicker';
import { DatePopup } from './date-popup/date-popup';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, SmkFor, DatePopup],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label>Date <input [smkFor]="picker" [formControl]="control" /></label>
          <app-date-popup #picker />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker()]);
