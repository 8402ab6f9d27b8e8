import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { NgxsmkDatepickerComponent } from 'ngxsmk-datepicker';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, NgxsmkDatepickerComponent],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div><span>Date</span> <ngxsmk-datepicker mode="single" [formControl]="control" /></div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App);
