import '@angular/localize/init';
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NgbInputDatepicker } from '@ng-bootstrap/ng-bootstrap/datepicker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NgbInputDatepicker],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <label
            >Date <input ngbDatepicker #picker="ngbDatepicker" [formControl]="control"
          /></label>
          <button type="button" class="trigger" (click)="picker.toggle()">Choose date</button>
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App);
