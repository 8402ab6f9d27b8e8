import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { SmkEndControl, SmkFor } from 'smk-datepicker';
import { TailwindClock } from './tailwind-clock/tailwind-clock';
import { TailwindPicker } from './tailwind-picker/tailwind-picker';
import { TailwindPopup } from './tailwind-popup/tailwind-popup';
import { TailwindStay } from './tailwind-stay/tailwind-stay';
import { TailwindTime } from './tailwind-time/tailwind-time';
import { TailwindTrip } from './tailwind-trip/tailwind-trip';
import { TailwindVisit } from './tailwind-visit/tailwind-visit';
import { createForm, STATES, visitSlots } from './model';

@Component({
  imports: [
    JsonPipe,
    ReactiveFormsModule,
    SmkEndControl,
    SmkFor,
    TailwindClock,
    TailwindPicker,
    TailwindPopup,
    TailwindStay,
    TailwindTime,
    TailwindTrip,
    TailwindVisit,
  ],
  template: `
    <form [formGroup]="form">
      @for (state of states; track state) {
        <div [id]="state + '-theirs'" class="has-disabled:opacity-60">
          <label class="mb-1 block text-sm font-medium" [for]="state + '-text'">Text</label
          ><input
            type="text"
            class="w-full rounded-md dark:bg-gray-900 aria-invalid:border-red-600"
            [id]="state + '-text'"
            [attr.aria-invalid]="state === 'invalid'"
            [formControlName]="state + 'Text'"
          />
        </div>
        <app-tailwind-picker [id]="state" label="Date" [formControlName]="state" />
      }
      <div id="own" class="flex" data-smk-anchor>
        <input
          type="text"
          class="w-full rounded-md dark:bg-gray-900"
          aria-label="Due"
          [smkFor]="day"
          formControlName="own"
        /><app-tailwind-popup #day minDate="2026-03-03" />
      </div>
      <div id="own-time" class="flex" data-smk-anchor>
        <input
          type="text"
          class="w-full rounded-md dark:bg-gray-900"
          aria-label="At"
          [smkFor]="clock"
          formControlName="own"
        /><app-tailwind-clock #clock />
      </div>
      <div id="own-range" class="flex gap-1" data-smk-anchor>
        <input
          type="text"
          class="w-full rounded-md dark:bg-gray-900"
          [smkFor]="days"
          smkPart="start"
          formControlName="ownFrom"
        /><input
          type="text"
          class="w-full rounded-md dark:bg-gray-900"
          [smkFor]="days"
          smkPart="end"
          formControlName="ownUntil"
        /><app-tailwind-popup #days mode="range" />
      </div>

      <app-tailwind-picker id="range" label="Stay" mode="range" splitFields>
        <smk-start formControlName="from" />
        <smk-end formControlName="until" />
      </app-tailwind-picker>
      <app-tailwind-time id="time" label="Start" formControlName="time" />
      <app-tailwind-trip id="trip" label="Trip" requireApply showToday />
      <app-tailwind-visit id="visit" label="Visit" [time]="slots" formControlName="visit" />
      <app-tailwind-stay id="vertical" label="Season" />
      <app-tailwind-picker
        id="inline"
        label="Days"
        mode="multiple"
        inline
        showSelects
        showYearButtons
        showWeekdayCheckboxes
      />
    </form>
    <output hidden>{{ form.value | json }}</output>
  `,
})
export default class TailwindPage {
  protected readonly form = createForm();
  protected readonly slots = visitSlots;
  protected readonly states = STATES;
}
