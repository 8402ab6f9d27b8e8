import { Component } from '@angular/core';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { MatIconButton } from '@angular/material/button';
import { MatInputModule } from '@angular/material/input';
import {
  SmkCalendar,
  SmkDatepicker,
  SmkField,
  SmkInput,
  SmkInputControl,
  SmkPopup,
  SmkTrigger,
} from 'smk-datepicker';
import { DatepickerCalendar } from './datepicker/datepicker-calendar';

/** Headless directives on Material's elements, around a calendar that is given its private tokens. */
@Component({
  selector: 'app-due-field',
  imports: [
    SmkCalendar,
    SmkDatepicker,
    SmkField,
    SmkInput,
    SmkInputControl,
    SmkPopup,
    SmkTrigger,
    DatepickerCalendar,
    MatIconButton,
    MatInputModule,
    ReactiveFormsModule,
  ],
  template: `
    <div smkDatepicker #picker="smkDatepicker">
      <mat-form-field smkField>
        <mat-label>Due</mat-label>
        <input matInput smkInput [formControl]="due" />
        <button matIconButton matSuffix smkTrigger>▾</button>
        <mat-hint>{{ picker.controller.field.hint() }}</mat-hint>
        <mat-error>{{ picker.controller.error() }}</mat-error>
      </mat-form-field>

      @if (picker.controller.isOpen()) {
        <div smkPopup smkCalendar class="popup"><app-datepicker-calendar /></div>
      }
    </div>
  `,
  styles: `
    .popup {
      /* What the calendar's stylesheet otherwise gets from the generated picker. */
      --_accent: var(--mat-sys-primary);
      --_on-accent: var(--mat-sys-on-primary);
      --_surface: var(--mat-sys-surface-container-high);
      --_text: var(--mat-sys-on-surface);
      --_muted: var(--mat-sys-on-surface-variant);
      --_danger: var(--mat-sys-error);
      --_hover: var(--mat-sys-surface-container-highest);
      --_line: var(--mat-sys-outline-variant);
      --_radius: 2rem;
      --_cell: 2.5rem;

      margin: 0;
      border: 0;
      border-radius: var(--mat-sys-corner-large);
      background: var(--_surface);
      color: var(--_text);
      font: var(--mat-sys-body-medium);
      box-shadow: var(--mat-sys-level2);
    }
  `,
})
export class DueField {
  protected readonly due = new FormControl<Date | null>(null, Validators.required);
}
