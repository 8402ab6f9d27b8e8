import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatFormField, MatLabel } from '@angular/material/form-field';
import { MatInput } from '@angular/material/input';
import { Form, offer } from './form';

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, MatFormField, MatLabel, MatInput],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div>
          <mat-form-field
            ><mat-label>Date</mat-label><input matInput [formControl]="control"
          /></mat-form-field>
        </div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App);
