import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { MaterialPicker } from './material-picker/material-picker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, MaterialPicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <app-material-picker label="Date" [formControl]="control" />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker()]);
