import { TestKey } from '@angular/cdk/testing';
import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { dateAdapter, provideDatepicker, SmkFor } from 'smk-datepicker';
import { DatepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from './datepicker';

// The mode and the value type are spelled out, so that these hold whatever your defaults are.
@Component({
  imports: [Datepicker, ReactiveFormsModule, SmkFor],
  template: `
    <label for="due">Due</label>
    <input id="due" [smkFor]="day" [formControl]="due" />
    <app-datepicker
      #day
      mode="single"
      minDate="2026-03-03"
      [valueAdapter]="dateAdapter"
      [time]="null"
    />

    <label for="from">Stay</label>
    <input id="from" [smkFor]="stay" smkPart="start" [formControl]="from" />
    <input [smkFor]="stay" smkPart="end" [formControl]="until" />
    <app-datepicker #stay mode="range" [valueAdapter]="dateAdapter" [time]="null" />
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TestHost {
  readonly dateAdapter = dateAdapter;
  readonly due = new FormControl<Date | null>(null);
  readonly from = new FormControl<Date | null>(null);
  readonly until = new FormControl<Date | null>(null);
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

describe('Datepicker', () => {
  it('puts a picked date into the input, and closes', async () => {
    const { host, picker } = await render();
    await picker.pick('2026-04-15');

    expect(host.due.value).toEqual(new Date(2026, 3, 15));
    expect(await picker.getText()).toBe('4/15/2026');
    expect(await picker.isOpen()).toBe(false);
  });

  it('picks a date by keyboard, and returns the focus', async () => {
    const { host, picker } = await render();
    const calendar = await picker.open();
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

  it('keeps a refused date in the input, and gives its control the error', async () => {
    const { host, picker } = await render();
    await picker.enterText('3/2/2026');

    expect(host.due.hasError('smkMin')).toBe(true);
    expect(await picker.getText()).toBe('3/2/2026');
  });

  it('gives each end of a range to its own control', async () => {
    const { host, picker } = await render('Stay');
    await picker.pick('2026-03-12', '2026-03-14');

    expect(host.from.value).toEqual(new Date(2026, 2, 12));
    expect(host.until.value).toEqual(new Date(2026, 2, 14));
  });
});
