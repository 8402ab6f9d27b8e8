import { Component, signal } from '@angular/core';
import { Datepicker } from './datepicker/datepicker';

@Component({
  imports: [Datepicker],
  template: `
    @defer (hydrate on interaction) {
      <app-datepicker id="inline" inline (valueChange)="picked.set($event?.toDateString())" />
    }
    <p id="picked">{{ picked() }}</p>
  `,
})
export default class DeferredPage {
  protected readonly picked = signal<string | undefined>('');
}
