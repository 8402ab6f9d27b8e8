import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { HlmDatePicker, HlmDatePickerInput } from '@spartan-ng/helm/date-picker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, HlmDatePicker, HlmDatePickerInput],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label [for]="'date-' + $index">Date</label>
          <hlm-date-picker [formControl]="control"
            ><hlm-date-picker-input [inputId]="'date-' + $index"
          /></hlm-date-picker>
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App);
