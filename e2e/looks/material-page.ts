import { JsonPipe } from '@angular/common';
import { Component } from '@angular/core';
import { ReactiveFormsModule } from '@angular/forms';
import { MatInputModule } from '@angular/material/input';
import { SmkEndControl, SmkFor } from 'smk-datepicker';
import { SMK_MATERIAL } from 'smk-datepicker/material';
import { MaterialClock } from './material-clock/material-clock';
import { MaterialPicker } from './material-picker/material-picker';
import { MaterialPopup } from './material-popup/material-popup';
import { MaterialStay } from './material-stay/material-stay';
import { MaterialTime } from './material-time/material-time';
import { MaterialTrip } from './material-trip/material-trip';
import { MaterialVisit } from './material-visit/material-visit';
import { createForm, STATES, visitSlots } from './model';

@Component({
  imports: [
    JsonPipe,
    ReactiveFormsModule,
    SmkEndControl,
    SmkFor,
    MatInputModule,
    SMK_MATERIAL,
    MaterialClock,
    MaterialPicker,
    MaterialPopup,
    MaterialStay,
    MaterialTime,
    MaterialTrip,
    MaterialVisit,
  ],
  template: `
    <form [formGroup]="form">
      @for (state of states; track state) {
        <mat-form-field [id]="state + '-theirs'"
          ><mat-label>Text</mat-label><input matInput [formControlName]="state + 'Text'" /><mat-hint
            >A hint</mat-hint
          ><mat-error>A date is required.</mat-error></mat-form-field
        >
        <app-material-picker [id]="state" label="Date" hint="A hint" [formControlName]="state" />
      }
      <mat-form-field id="outline-theirs" appearance="outline"
        ><mat-label>Text</mat-label><input matInput
      /></mat-form-field>
      <app-material-picker id="outline" label="Date" appearance="outline" />
      <mat-form-field id="own"
        ><mat-label>Due</mat-label
        ><input #due="smkFor" matInput [smkFor]="day" formControlName="own" /><app-material-popup
          #day
          matIconSuffix
          minDate="2026-03-03"
        /><mat-error>{{ due.error() }}</mat-error></mat-form-field
      >
      <mat-form-field id="own-time"
        ><mat-label>At</mat-label
        ><input matInput [smkFor]="clock" formControlName="own" /><app-material-clock
          #clock
          matIconSuffix
      /></mat-form-field>
      <mat-form-field id="own-range"
        ><mat-label>Period</mat-label
        ><smk-mat-inputs #ends
          ><input matInput [smkFor]="days" smkPart="start" formControlName="ownFrom" /><input
            matInput
            [smkFor]="days"
            smkPart="end"
            formControlName="ownUntil" /></smk-mat-inputs
        ><app-material-popup #days matIconSuffix mode="range" /><mat-error>{{
          ends.error()
        }}</mat-error></mat-form-field
      >

      <app-material-picker id="range" label="Stay" mode="range" splitFields>
        <smk-start formControlName="from" />
        <smk-end formControlName="until" />
      </app-material-picker>
      <div id="natural">
        <app-material-picker label="Date" value="2026-12-28" />
        <app-material-picker
          label="Days"
          mode="range"
          splitFields
          start="2026-12-28"
          end="2026-12-28"
        />
        <mat-form-field>
          <mat-label>Days</mat-label>
          <smk-mat-inputs>
            <input matInput [smkFor]="span" smkPart="start" />
            <input matInput [smkFor]="span" smkPart="end" />
          </smk-mat-inputs>
          <app-material-popup
            #span
            matIconSuffix
            mode="range"
            start="2026-12-28"
            end="2026-12-28"
          />
        </mat-form-field>
      </div>
      <app-material-time id="time" label="Start" formControlName="time" />
      <app-material-trip id="trip" label="Trip" requireApply showToday />
      <app-material-visit id="visit" label="Visit" [time]="slots" formControlName="visit" />
      <app-material-stay id="vertical" label="Season" />
      <app-material-picker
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
export default class MaterialPage {
  protected readonly form = createForm();
  protected readonly slots = visitSlots;
  protected readonly states = STATES;
}
