import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import Aura from '@primeuix/themes/aura';
import { providePrimeNG } from 'primeng/config';
import { DatePicker } from 'primeng/datepicker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, DatePicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label [for]="'date-' + $index">Date</label>
          <p-datepicker [inputId]="'date-' + $index" [showIcon]="true" [formControl]="control" />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [providePrimeNG({ theme: { preset: Aura } })]);
