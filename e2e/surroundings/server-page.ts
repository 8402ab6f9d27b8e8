import { Component, signal } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';
import { Timepicker } from './timepicker/timepicker';

@Component({
  imports: [Datepicker, Timepicker],
  template: `
    <form>
      <app-datepicker id="popup" label="Born" name="born" value="1985-04-24" [locale]="locale()" />
      <app-datepicker id="inline" label="Visit" inline />
      <app-datepicker id="invalid" label="Due" value="2026-03-01" minDate="2026-03-05" />
      <app-timepicker label="Call" name="call" value="2026-03-12T14:30" />
    </form>
    <button (click)="locale.set('de')">Deutsch</button>
  `,
})
export default class ServerPage {
  protected readonly locale = signal<string | undefined>(undefined);
}
