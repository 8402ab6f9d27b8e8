import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { BareGrid } from './bare-grid';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, BareGrid],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label>Date <input [formControl]="control" /></label>
          <app-bare-grid (picked)="control.setValue($event)" />
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App);
