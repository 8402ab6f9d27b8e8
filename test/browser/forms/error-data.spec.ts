import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { form, FormField } from '@angular/forms/signals';
import { DatepickerHarness, TimepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { render } from './page.fixture';
import { march } from './samples.fixture';

@Component({
  imports: [Datepicker, Timepicker, ReactiveFormsModule, FormField],
  template: `
    <app-datepicker [formControl]="due" minDate="2026-03-20" [disabledDates]="['2026-03-25']" />
    <app-datepicker label="Stay" mode="range" [formControl]="stay" [minRangeLength]="3" />
    <app-datepicker label="Signal" [formField]="field" maxDate="2026-03-20" />
    <app-timepicker [formControl]="time" minTime="12:00" />
  `,
})
class Page {
  readonly due = new FormControl<Date | null>(null);
  readonly stay = new FormControl<unknown>(null);
  readonly time = new FormControl<Date | null>(null);
  readonly field = form(signal<Date | null>(null));
}

const message = jasmine.stringMatching(/\.$/);

describe("A form's error", () => {
  it('has the text and the reason for text that is no date', async () => {
    const { host, picker } = await render(Page);
    await picker.enterText('2/30/2026');

    expect(host.due.errors).toEqual({
      smkParse: { error: 'smkParse', code: 'noSuchDay', message, text: '2/30/2026' },
    });
  });

  it('has the limit, the value and the text for a typed date that is too early', async () => {
    const { host, picker } = await render(Page);
    await picker.enterText('3/12/2026');

    expect(host.due.getError('smkMin')).toEqual(
      jasmine.objectContaining({ message, limit: march(20), actual: march(12), text: '3/12/2026' }),
    );
  });

  it('has no text for a value that the app wrote', async () => {
    const { host } = await render(Page);
    host.due.setValue(march(25));

    expect(host.due.getError('smkUnavailable')).toEqual({
      error: 'smkUnavailable',
      code: 'unavailable',
      message,
      date: march(25),
      actual: march(25),
    });
  });

  it('has a number as the limit of a length', async () => {
    const { host } = await render(Page);
    host.stay.setValue({ start: march(12), end: march(13) });

    expect(host.stay.getError('smkRange')).toEqual(
      jasmine.objectContaining({ code: 'rangeTooShort', limit: 3 }),
    );
  });

  it('has the same data in Signal Forms, with the key as its kind', async () => {
    const { host, loader } = await render(Page);
    const picker = await loader.getHarness(DatepickerHarness.with({ label: 'Signal' }));
    await picker.enterText('3/23/2026');

    expect(host.field().errors()).toEqual([
      jasmine.objectContaining({ kind: 'smkMax', message, limit: march(20), actual: march(23) }),
    ]);
  });

  it("has a time field's limit on the day of its value", async () => {
    const { host, loader } = await render(Page);
    await (await loader.getHarness(TimepickerHarness)).enterText('9:30 AM');

    expect(host.time.getError('smkMin')).toEqual(
      jasmine.objectContaining({ limit: march(10, 12), actual: march(10, 9, 30), text: '9:30 AM' }),
    );
  });
});
