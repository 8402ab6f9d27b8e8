import { Component, inject, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { DateAdapter, provideNativeDateAdapter } from '@angular/material/core';
import { provideDatepicker, SMK_DATEPICKER } from 'smk-datepicker';
import {
  type DateInputEvent,
  fromDateAdapter,
  SmkDateEvents,
  SmkMatToggle,
  SmkStartView,
} from 'smk-datepicker/material';
import { DatepickerCalendar } from '../../../templates/picker/datepicker-calendar';
import { render } from './page.fixture';
import { march } from './samples.fixture';

@Component({
  imports: [DatepickerCalendar, ReactiveFormsModule, SMK_DATEPICKER, SmkDateEvents, SmkMatToggle],
  template: `
    <input
      #text
      (valueChange)="texts.push(text.value)"
      [smkFor]="picker"
      [formControl]="due"
      [smkPickWhileDisabled]="picks()"
      (dateInput)="hear('input', $event)"
      (dateChange)="hear('change', $event)"
    />
    <smk-mat-toggle [for]="picker" aria-label="When" tabIndex="-1" />
    <span
      smkDatepicker
      #picker="smkDatepicker"
      minDate="2026-03-03"
      [keepTime]="keepTime()"
      [keepInvalid]="keepInvalid()"
      [parseFormats]="['dd.MM.y']"
    >
      <button smkTrigger>Open</button>
      @if (picker.controller.isOpen()) {
        <div smkPopup smkCalendar><app-datepicker-calendar /></div>
      }
    </span>
  `,
})
class Converted {
  readonly adapter = inject(DateAdapter, { optional: true });
  readonly due = new FormControl<Date | null>(march(12, 9, 30));
  readonly heard: [string, Date | null][] = [];
  readonly texts: string[] = [];
  readonly keepTime = signal(true);
  readonly keepInvalid = signal(false);
  readonly picks = signal(false);

  hear(name: string, { value }: DateInputEvent<Date>): void {
    this.heard.push([name, value]);
  }
}

describe("A picker in the place of Material's", () => {
  it('starts a new day at midnight without keepTime', async () => {
    const { host, picker } = await render(Converted);
    host.keepTime.set(false);
    await picker.pick('2026-03-20');
    expect(host.due.value).toEqual(march(20));
  });

  it('holds a date that breaks a rule, with its error, under keepInvalid', async () => {
    const { host, picker } = await render(Converted);
    host.keepInvalid.set(true);
    await picker.enterText('3/1/2026');
    expect(host.due.value).toEqual(march(1));
    expect(Object.keys(host.due.errors ?? {})).toEqual(['smkMin']);
  });

  it('reads a format that it does not show', async () => {
    const { picker } = await render(Converted);
    await picker.enterText('5.4.2026');
    expect(await picker.getText()).toBe('4/5/2026');
  });

  it('emits dateInput while the user types, and dateChange once that is finished', async () => {
    const { host, input, picker, slot } = await render(Converted);
    slot('input').focus();
    input('3/20/2026');
    expect(host.heard).toEqual([['input', march(20, 9, 30)]]);

    await picker.blur();
    expect(host.heard.slice(1)).toEqual([['change', march(20, 9, 30)]]);
  });

  it('has the new text in the input when it tells of a pick, and emits valueChange beside a form', async () => {
    const { host, picker } = await render(Converted);
    await picker.pick('2026-03-20');
    expect(host.texts).toEqual(['3/20/2026']);
  });

  it('has a toggle that a disabled control disables, unless picks are allowed then', async () => {
    const { host, picker, root, slot, settle } = await render(Converted);
    const toggle = root.querySelector<HTMLButtonElement>('smk-mat-toggle button')!;
    host.due.disable();
    await settle();
    expect([toggle.disabled, toggle.ariaLabel, toggle.tabIndex]).toEqual([true, 'When', -1]);

    host.picks.set(true);
    await settle();
    toggle.click();
    expect(await picker.isOpen()).toBeTrue();
    expect(slot('input').disabled).toBeTrue();
  });

  it("follows the adapter's locale, beside the options of an earlier provider", async () => {
    const provider = provideDatepicker(() => fromDateAdapter('locale'));
    const { host, picker } = await render(Converted, provideNativeDateAdapter(), provider);
    host.adapter!.setLocale('de-DE');
    expect(await picker.getText()).toBe('12.3.2026');
    expect(await (await picker.open()).getDates('today')).toEqual(['2026-03-10']);
  });

  it('shows no format in the input where the adapter prints the text', async () => {
    const provider = provideDatepicker(() => fromDateAdapter('text'));
    const { slot } = await render(Converted, provideNativeDateAdapter(), provider);
    expect(slot('input').placeholder).toBe('');
  });

  it("does not guess at text that the adapter's parser has refused", async () => {
    const provider = provideDatepicker(() => fromDateAdapter('text'));
    const { host, picker } = await render(Converted, provideNativeDateAdapter(), provider);
    spyOn(host.adapter!, 'parse').and.returnValue(null);
    await picker.enterText('3/20/2026');
    expect(host.due.hasError('smkParse')).toBeTrue();
  });

  it("takes Material's names for the first view through a pipe", () => {
    const views = ['month', 'year', 'multi-year', null].map((it) =>
      new SmkStartView().transform(it),
    );
    expect(views).toEqual(['day', 'month', 'year', 'day']);
  });
});
