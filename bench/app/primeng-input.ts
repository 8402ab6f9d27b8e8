import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import Aura from '@primeuix/themes/aura';
import { providePrimeNG } from 'primeng/config';
import { InputText } from 'primeng/inputtext';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, InputText],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label>Date <input pInputText [formControl]="control" /></label>
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App, [providePrimeNG({ theme: { preset: Aura } })]);
