import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type DateRange, provideDatepicker, SmkCalendar, SmkDatepicker } from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import type { RangePreset } from 'smk-datepicker/presets';
import { CalendarHarness } from 'smk-datepicker/testing';
import { Presets } from './presets';
import { rangePresets } from './presets-list';

@Component({
  imports: [Presets, SmkCalendar, SmkDatepicker],
  template: `
    <div
      smkDatepicker
      mode="range"
      inline
      [valueAdapter]="isoAdapter"
      [maxDate]="maxDate()"
      [(value)]="range"
      (comparisonChange)="comparison.set($event)"
    >
      <app-presets smkCalendar [list]="list()" />
    </div>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TestHost {
  readonly isoAdapter = isoAdapter;
  readonly list = signal<readonly RangePreset[]>([
    { label: 'Last 7 days', range: ({ lastDays }) => lastDays(7) },
    { label: 'This month', range: ({ period }) => period('month') },
  ]);
  readonly maxDate = signal<string | null>(null);
  readonly range = signal<DateRange<string> | null>(null);
  readonly comparison = signal<DateRange<string> | null>(null);
}

async function render() {
  TestBed.configureTestingModule({
    providers: [provideDatepicker({ locale: 'en-US', today: '2026-01-28' })],
  });
  const fixture = TestBed.createComponent(TestHost);
  const calendar = await TestbedHarnessEnvironment.loader(fixture).getHarness(CalendarHarness);
  return { host: fixture.componentInstance, calendar };
}

describe('Presets', () => {
  it('selects a preset, and shows it as active', async () => {
    const { host, calendar } = await render();
    await calendar.pickPreset('Last 7 days');
    const [lastDays, thisMonth] = await calendar.getPresets();

    expect(host.range()).toEqual({ start: '2026-01-22', end: '2026-01-28' });
    expect(await lastDays.isActive()).toBe(true);
    expect(await thisMonth.isActive()).toBe(false);
  });

  it('disables a preset that breaks a rule', async () => {
    const { host, calendar } = await render();
    host.maxDate.set('2026-01-28');
    const [, thisMonth] = await calendar.getPresets();
    await thisMonth.click();

    expect(await thisMonth.isDisabled()).toBe(true);
    expect(host.range()).toBeNull();
  });

  it('compares with the previous period', async () => {
    const { host, calendar } = await render();
    await calendar.toggleComparison();
    await calendar.pickPreset('This month');

    expect(host.comparison()).toEqual({ start: '2025-12-01', end: '2025-12-31' });
  });

  it('has a valid range for each entry of the list', async () => {
    const { host, calendar } = await render();
    host.list.set(rangePresets);
    const presets = await calendar.getPresets();

    expect(presets.length).toBe(rangePresets.length);
    for (const preset of presets) expect(await preset.isDisabled()).toBe(false);
  });
});
