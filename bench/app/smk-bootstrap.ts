import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { provideDatepicker } from 'smk-datepicker';
import { BootstrapPicker } from './bootstrap-picker/bootstrap-picker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, BootstrapPicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <app-bootstrap-picker label="Date" [formControl]="control" />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [provideDatepicker()]);
