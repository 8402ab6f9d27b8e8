import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';

import { Form, offer } from './form';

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
class App extends Form {}

offer(App);
