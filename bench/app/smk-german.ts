import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { Datepicker } from './datepicker/datepicker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, Datepicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div><app-datepicker label="Date" [formControl]="control" /></div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker({ locale: 'de-DE' })]);
