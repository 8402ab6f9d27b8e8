import { ChangeDetectionStrategy, Component, input } from '@angular/core';
import { type FormControl, ReactiveFormsModule } from '@angular/forms';
import { Form, offer } from './form';

/** The elements and styles of our closed picker. It does nothing. */
@Component({
  selector: 'app-markup',
  imports: [ReactiveFormsModule],
  template: `
    <label class="label" [for]="name()">Date</label>
    <div class="field">
      <input [id]="name()" placeholder="MM/DD/YYYY" [formControl]="control()" />
      <button type="button" class="icon" aria-label="Choose date">
        <svg viewBox="0 0 20 20" aria-hidden="true">
          <path
            d="M7 2.5v3m6-3v3M3 8.5h14M5 4h10a2 2 0 0 1 2 2v9a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2"
          />
        </svg>
      </button>
    </div>
    <div class="error" aria-live="polite"></div>
  `,
  styleUrls: [
    './datepicker/datepicker-field.css',
    './datepicker/datepicker-theme.css',
    './datepicker/datepicker.css',
  ],
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Markup {
  readonly name = input.required<string>();
  readonly control = input.required<FormControl>();
}

@Component({
  selector: 'app-root',
  imports: [ReactiveFormsModule, Markup],
  template: `
    <form>
      @for (control of controls(); track control) {
        <div><app-markup [name]="'date-' + $index" [control]="control" /></div>
      }
    </form>
  `,
})
class App extends Form {}

offer(App);
