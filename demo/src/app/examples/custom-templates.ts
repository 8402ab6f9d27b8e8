import { Component, inject, signal } from '@angular/core';
import { DatepickerController } from 'smk-datepicker';
import { addDays } from 'smk-datepicker/engine';
import { DayPicker } from '../generated/plain/day-picker/day-picker';

@Component({
  selector: 'app-worded-header',
  template: `
    <button type="button" class="button" (click)="calendar.page(-1)">
      Back
    </button>
    <strong>{{ calendar.label() }}</strong>
    <button type="button" class="button" (click)="calendar.page(1)">
      Forward
    </button>
  `,
  styles: ':host { display: contents }',
})
export class WordedHeader {
  protected readonly calendar = inject(DatepickerController).calendar;
}

@Component({
  selector: 'app-custom-templates',
  imports: [DayPicker, WordedHeader],
  template: `
    <app-day-picker
      #picker
      label="Remind me"
      [headerTemplate]="header"
      [footerTemplate]="footer"
      [iconTemplate]="icon"
      [(value)]="value"
    />
    <ng-template #header><app-worded-header /></ng-template>
    <ng-template #footer>
      @let today = picker.controller.today();
      <button class="button" (click)="picker.select(addDays(today, 1))">
        Tomorrow
      </button>
      <button class="button" (click)="picker.select(addDays(today, 7))">
        In a week
      </button>
    </ng-template>
    <ng-template #icon>▾</ng-template>
  `,
})
export class CustomTemplates {
  readonly value = signal<string | null>(null);
  protected readonly addDays = addDays;
}
