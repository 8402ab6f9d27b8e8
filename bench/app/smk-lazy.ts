import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { LazyPicker } from './lazy-picker/lazy-picker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, LazyPicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div><app-lazy-picker label="Date" [formControl]="control" /></div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker()]);
