import { Component, inject, signal } from '@angular/core';
import { MatMenu, MatMenuItem, MatMenuTrigger } from '@angular/material/menu';
import { ActivatedRoute } from '@angular/router';
import { Datepicker } from './datepicker/datepicker';
import { Timepicker } from './timepicker/timepicker';

/** Pickers among other things. The query's `among` says which. */
@Component({
  imports: [Datepicker, Timepicker, MatMenu, MatMenuItem, MatMenuTrigger],
  template: `
    @switch (among) {
      @case ('form') {
        <div><app-datepicker id="date" required requireApply showToday [today]="today" /></div>
        <button id="cancel-date" (click)="log.set('cancelled')">Cancel</button>
        <div><app-timepicker id="time" required /></div>
        <button id="cancel-time" (click)="log.set('cancelled')">Cancel</button>
        <div><app-datepicker id="inline" required inline showSelects [today]="today" /></div>
      }
      @case ('labels') {
        <!-- eslint-disable @angular-eslint/template/label-has-associated-control -- each picker holds one -->
        <label><b>Due</b> <app-datepicker id="inline" inline [today]="today" /></label>
        <label>Call <app-datepicker id="date" openOnFocus [today]="today" /></label>
        <label>At <app-timepicker id="time" /></label>
      }
      @case ('fieldset') {
        <fieldset [disabled]="locked()">
          <legend><app-datepicker id="legend" [today]="today" /></legend>
          <fieldset>
            <app-datepicker id="inline" inline [today]="today" />
            <app-datepicker id="date" [today]="today" />
            <app-timepicker id="time" />
          </fieldset>
        </fieldset>
        <button id="toggle" (click)="locked.set(!locked())">Toggle</button>
      }
      @case ('menu') {
        <button id="open-menu" [matMenuTriggerFor]="menu">Filter</button>
        <mat-menu #menu>
          <button mat-menu-item>2 days</button>
          <div id="row" role="none" (click)="log.set(log() + 'click '); $event.stopPropagation()">
            <app-datepicker id="date" showSelects [today]="today" />
          </div>
        </mat-menu>
      }
      @case ('rows') {
        <div id="box">
          @for (row of rows(); track row) {
            <div class="row" [id]="row">
              <app-datepicker [today]="today" [disabledDates]="closed" />
              <app-timepicker />
            </div>
          }
        </div>
      }
    }
    <p id="log">{{ log() }}</p>
  `,
  styles: `
    #box {
      height: 10rem;
      overflow: auto;
    }
    .row {
      height: 4rem;
      white-space: nowrap;
    }
    .row:last-child {
      margin-bottom: 20rem;
    }
  `,
  host: { '(window:reorder)': 'reorder()' },
})
export default class GuestPage {
  protected readonly among = inject(ActivatedRoute).snapshot.queryParams['among'];
  protected readonly today = '2026-03-10';
  protected readonly log = signal('');
  protected readonly locked = signal(true);
  protected readonly rows = signal(['a', 'b', 'c']);
  protected readonly closed = (date: Date) =>
    date.getDate() === 12 && 'The office is closed on that day for the yearly count of all stock.';

  protected reorder(): void {
    this.rows.update(([first, ...others]) => [others[0], first, others[1]]);
  }
}
