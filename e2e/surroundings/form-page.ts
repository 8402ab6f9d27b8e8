import { Component, signal } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';
import { Timepicker } from './timepicker/timepicker';

@Component({
  imports: [Datepicker, Timepicker],
  template: `
    <form #form (submit)="$event.preventDefault(); send(form)">
      <app-datepicker id="due" label="Due" name="due" today="2026-03-10" required />
      <app-datepicker id="call" label="Call" name="call" today="2026-03-10" openOnFocus />
      <app-datepicker
        id="stay"
        label="Stay"
        name="stay"
        mode="range"
        today="2026-03-10"
        openOnFocus
        (valueChange)="changes.set(changes() + 1)"
      />
      <button>Send</button>
      <button type="reset">Reset</button>
      <app-datepicker
        id="trip"
        label="Trip"
        name="trip"
        mode="range"
        today="2026-03-10"
        inline
        [disabledDates]="['2026-03-28']"
        [value]="{ start: '2026-03-10', end: '2026-03-12' }"
        (valueChange)="changes.set(changes() + 1)"
      />
    </form>
    <form #search (submit)="$event.preventDefault(); send(search)">
      <app-datepicker id="since" label="Since" name="since" today="2026-03-10" />
    </form>
    <form #alarm (submit)="$event.preventDefault(); send(alarm)">
      <app-timepicker id="wake" label="Wake" name="wake" />
    </form>
    <p id="sent">{{ sent() }}</p>
    <p id="changes">{{ changes() }}</p>
  `,
})
export default class FormPage {
  protected readonly sent = signal('');
  protected readonly changes = signal(0);

  protected send(form: HTMLFormElement): void {
    this.sent.set(JSON.stringify(Object.fromEntries(new FormData(form))));
  }
}
