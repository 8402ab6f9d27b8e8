import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { SmkEndControl, SmkFor } from 'smk-datepicker';
import { BootstrapClock } from './bootstrap-clock/bootstrap-clock';
import { BootstrapPicker } from './bootstrap-picker/bootstrap-picker';
import { BootstrapPopup } from './bootstrap-popup/bootstrap-popup';
import { BootstrapStay } from './bootstrap-stay/bootstrap-stay';
import { BootstrapTime } from './bootstrap-time/bootstrap-time';
import { BootstrapTrip } from './bootstrap-trip/bootstrap-trip';
import { BootstrapVisit } from './bootstrap-visit/bootstrap-visit';
import { createForm, STATES, visitSlots } from './model';

@Component({
  imports: [
    JsonPipe,
    ReactiveFormsModule,
    SmkEndControl,
    SmkFor,
    BootstrapClock,
    BootstrapPicker,
    BootstrapPopup,
    BootstrapStay,
    BootstrapTime,
    BootstrapTrip,
    BootstrapVisit,
  ],
  template: `
    <form [formGroup]="form">
      @for (state of states; track state) {
        <div [id]="state + '-theirs'">
          <label class="form-label" [for]="state + '-text'">Text</label
          ><input
            class="form-control"
            [id]="state + '-text'"
            [class.is-invalid]="state === 'invalid'"
            [formControlName]="state + 'Text'"
          />
          <div class="invalid-feedback">A date is required.</div>
        </div>
        <app-bootstrap-picker [id]="state" label="Date" [formControlName]="state" />
      }
      <div id="own" class="input-group">
        <input
          class="form-control"
          aria-label="Due"
          [smkFor]="day"
          formControlName="own"
        /><app-bootstrap-popup #day minDate="2026-03-03" />
      </div>
      <div id="own-time" class="input-group">
        <input
          class="form-control"
          aria-label="At"
          [smkFor]="clock"
          formControlName="own"
        /><app-bootstrap-clock #clock />
      </div>
      <div id="own-range" class="input-group">
        <input
          class="form-control"
          [smkFor]="days"
          smkPart="start"
          formControlName="ownFrom"
        /><input
          class="form-control"
          [smkFor]="days"
          smkPart="end"
          formControlName="ownUntil"
        /><app-bootstrap-popup #days mode="range" />
      </div>

      <app-bootstrap-picker id="range" label="Stay" mode="range" splitFields>
        <smk-start formControlName="from" />
        <smk-end formControlName="until" />
      </app-bootstrap-picker>
      <app-bootstrap-time id="time" label="Start" formControlName="time" />
      <app-bootstrap-trip id="trip" label="Trip" requireApply showToday />
      <app-bootstrap-visit id="visit" label="Visit" [time]="slots" formControlName="visit" />
      <app-bootstrap-stay id="vertical" label="Season" />
      <app-bootstrap-picker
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
export default class BootstrapPage {
  protected readonly form = createForm();
  protected readonly slots = visitSlots;
  protected readonly states = STATES;
}
