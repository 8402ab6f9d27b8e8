import { Component, signal } from '@angular/core';
import { form, FormField, required, validate } from '@angular/forms/signals';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-signal-form',
  imports: [DayPicker, FormField],
  template: `
    <div class="fields">
      <app-day-picker label="Issued" [formField]="invoice.issued" />
      <app-day-picker label="Due" [formField]="invoice.due" />
    </div>
    <p class="hint">
      Valid: {{ invoice().valid() }}. Touched: {{ invoice().touched() }}.
    </p>
    <button
      class="button"
      (click)="invoice().reset({ issued: null, due: null })"
    >
      Reset
    </button>
  `,
})
export class SignalForm {
  readonly value = signal<{ issued: string | null; due: string | null }>({
    issued: null,
    due: null,
  });

  protected readonly invoice = form(this.value, ({ issued, due }) => {
    required(issued);
    required(due);
    validate(due, ({ value, valueOf }) => {
      const [start, end] = [valueOf(issued), value()];
      return start && end && end < start
        ? {
            kind: 'order',
            message: 'An invoice cannot be due before it is issued.',
          }
        : null;
    });
  });
}
