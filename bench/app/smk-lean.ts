import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { LeanPicker } from './lean-picker/lean-picker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, LeanPicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div><app-lean-picker label="Date" [formControl]="control" /></div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker()]);
