import { TestKey } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule, Validators } from '@angular/forms';
import { dateAdapter, type DateRange, provideDatepicker } from 'smk-datepicker';
import { DatepickerHarness } from 'smk-datepicker/testing';
import { DateTimePicker } from './date-time-picker';

// The mode and the value type are spelled out, so that these hold whatever your defaults are.
@Component({
  imports: [DateTimePicker, ReactiveFormsModule],
  template: `
    <app-date-time-picker
      label="Due"
      mode="single"
      minDate="2026-03-03"
      [valueAdapter]="dateAdapter"
      [time]="null"
      [formControl]="due"
    />
    <app-date-time-picker
      label="Stay"
      mode="range"
      inline
      [valueAdapter]="dateAdapter"
      [time]="null"
      [(value)]="stay"
    />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TestHost {
  readonly dateAdapter = dateAdapter;
  readonly due = new FormControl<Date | null>(null, Validators.required);
  readonly stay = signal<DateRange | null>(null);
}

async function render(label = 'Due') {
  TestBed.configureTestingModule({
    providers: [provideDatepicker({ locale: 'en-US', today: '2026-03-10' })],
  });
  const fixture = TestBed.createComponent(TestHost);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const picker = await loader.getHarness(DatepickerHarness.with({ label }));
  return { host: fixture.componentInstance, picker };
}

describe('DateTimePicker', () => {
  it('picks a date from the calendar, and closes', async () => {
    const { host, picker } = await render();
    await picker.pick('2026-04-15');

    expect(host.due.value).toEqual(new Date(2026, 3, 15));
    expect(await picker.getText()).toBe('4/15/2026');
    expect(await picker.isOpen()).toBe(false);
  });

  it('picks a date by keyboard, and returns the focus', async () => {
    const { host, picker } = await render();
    const calendar = await picker.open();
    expect(await calendar.getFocusedDate()).toBe('2026-03-10');

    await calendar.pressKey(TestKey.DOWN_ARROW);
    await calendar.pressKey(TestKey.ENTER);

    expect(host.due.value).toEqual(new Date(2026, 2, 17));
    expect(await picker.isFocused()).toBe(true);
  });

  it('reads a typed date', async () => {
    const { host, picker } = await render();
    await picker.enterText('mar 20');

    expect(host.due.value).toEqual(new Date(2026, 2, 20));
    expect(await picker.getText()).toBe('3/20/2026');
  });

  it('keeps an impossible date in the field, and says what is wrong', async () => {
    const { host, picker } = await render();
    await picker.enterText('11/31/2026');

    expect(host.due.value).toBeNull();
    expect(host.due.hasError('smkParse')).toBe(true);
    expect(await picker.getText()).toBe('11/31/2026');
    expect(await picker.getError()).toContain('30 days');
  });

  it('refuses a day before the earliest', async () => {
    const { host, picker } = await render();
    const cell = await (await picker.open()).getCell('2026-03-02');
    await cell.click();

    expect(await cell.is('disabled')).toBe(true);
    expect(host.due.value).toBeNull();
  });

  it('shows what the form writes, and clears it', async () => {
    const { host, picker } = await render();
    host.due.setValue(new Date(2026, 6, 4));
    expect(await picker.getText()).toBe('7/4/2026');
    expect(host.due.dirty).toBe(false);

    await picker.clear();
    await picker.blur();
    expect(host.due.value).toBeNull();
    expect(await picker.getError()).toContain('required');
  });

  it('picks a range from an inline calendar', async () => {
    const { host, picker } = await render('Stay');
    await picker.pick('2026-03-12', '2026-03-14');

    expect(host.stay()).toEqual({ start: new Date(2026, 2, 12), end: new Date(2026, 2, 14) });
    expect(await (await picker.open()).getDates('in-range')).toEqual([
      '2026-03-12',
      '2026-03-13',
      '2026-03-14',
    ]);
  });
});
