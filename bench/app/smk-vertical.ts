import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { VerticalPicker } from './vertical-picker/vertical-picker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, VerticalPicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <app-vertical-picker
            label="Stay"
            startAt="2031-01-01"
            [inline]="true"
            [formControl]="control"
          />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker()]);
