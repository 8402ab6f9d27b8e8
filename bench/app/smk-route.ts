import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { provideTimepicker } from 'smk-datepicker/time';
import { Form, offer } from './form';

/** The app with a plain input, which has the providers at its root and its pickers on lazy routes. */
@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label>Date <input [formControl]="control" /></label>
        </div>
      }
    </form>
  `,
})
class App extends Form {
  readonly routes = [
    () => import('./datepicker/datepicker'),
    () => import('./timepicker/timepicker'),
  ];
}

offer(App, [provideDatepicker(), provideTimepicker({})]);
