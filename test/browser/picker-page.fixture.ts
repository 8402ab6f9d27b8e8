import { Component, signal } from '@angular/core';
import type { DatepickerMode, DatepickerSettings, PickerInput } from 'smk-datepicker';
import { Datepicker } from '../../templates/picker/datepicker';
import { DatepickerTime } from '../../templates/picker-time/datepicker-time';
import { Presets } from '../../templates/presets/presets';
import { render } from './forms/page.fixture';

/** The inputs that specs vary. `extras` switches on every optional control. */
export interface Setup extends DatepickerSettings<DatepickerMode, Date> {
  value?: PickerInput<DatepickerMode>;
  splitFields?: boolean;
  showSelects?: boolean;
  extras?: boolean;
}

@Component({
  imports: [Datepicker, DatepickerTime, Presets],
  template: `
    @let it = setup();
    <button id="before">Before</button>
    <app-datepicker
      label="Due"
      name="due"
      [mode]="it.mode ?? 'single'"
      [value]="it.value"
      [locale]="it.locale"
      [time]="it.time"
      [inline]="it.inline"
      [months]="it.months"
      [minDate]="it.minDate"
      [maxDate]="it.maxDate"
      [disabledDates]="it.disabledDates"
      [holidays]="it.holidays"
      [availability]="it.availability"
      [comparison]="it.comparison"
      [disabled]="it.disabled"
      [readonly]="it.readonly"
      [required]="it.required"
      [openOnFocus]="it.openOnFocus"
      [typingDisabled]="it.typingDisabled"
      [requireApply]="it.requireApply"
      [splitFields]="it.splitFields"
      [showSelects]="it.showSelects"
      [showToday]="it.extras"
      [showClear]="it.extras"
      [showWeekNumbers]="it.extras"
      [showWeekdayCheckboxes]="it.extras"
    >
      @if (it.extras && it.mode === 'range') {
        <app-presets />
      }
      <app-datepicker-time />
    </app-datepicker>
  `,
})
class PickerPage {
  readonly setup = signal<Setup>({});
}

/** Draws a generated picker after a button. `change` sets more inputs and waits for the drawing. */
export async function renderPicker(setup: Setup = {}) {
  const page = await render(PickerPage);
  const change = (more: Setup) => {
    page.host.setup.update((before) => ({ ...before, ...more }));
    return page.settle();
  };
  await change(setup);
  return { ...page, change };
}
