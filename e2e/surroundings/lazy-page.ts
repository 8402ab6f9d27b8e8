import { JsonPipe } from '@angular/common';
import { Component, inject } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { ActivatedRoute } from '@angular/router';
import { SmkFor } from 'smk-datepicker';
import { LazyPicker } from './lazy-picker/lazy-picker';
import { LazyPopup } from './lazy-popup/lazy-popup';

@Component({
  imports: [JsonPipe, LazyPicker, LazyPopup, ReactiveFormsModule, SmkFor],
  template: `
    <app-lazy-picker
      id="due"
      label="Due"
      today="2026-03-10"
      minDate="2026-03-03"
      [formControl]="due"
    >
      <p>Projected</p>
    </app-lazy-picker>
    <div id="own">
      <input aria-label="Own" [smkFor]="popup" />
      <app-lazy-popup #popup today="2026-03-10" />
    </div>
    @if (isInline) {
      <app-lazy-picker id="inline" label="Visit" today="2026-03-10" inline />
    }
    <output>{{ due.value | json }}</output>
  `,
})
export default class LazyPage {
  protected readonly due = new FormControl<Date | null>(null);
  protected readonly isInline = inject(ActivatedRoute).snapshot.queryParamMap.has('inline');
}
