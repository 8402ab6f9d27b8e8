import { TestKey } from '@angular/cdk/testing';
import { Component, signal } from '@angular/core';
import type { OpenDateRange, OpenRangeOption } from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import type { RangePreset } from 'smk-datepicker/presets';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Presets } from '../../../templates/presets/presets';
import { violationsIn } from '../accessibility/axe.fixture';
import { renderTimed } from '../time/time.fixture';
import { march, renderHost, renderPicker } from './picker.fixture';

const OPEN = { mode: 'range', openRange: true, label: 'Period' } as const;
const FROM = { start: march(29), end: null };

describe('A picker with open ranges', () => {
  it('has no buttons for them by default', async () => {
    const { has } = await renderPicker({ mode: 'range', inline: true });
    expect(has('[data-slot^=no-]')).toBeFalse();
  });

  it('picks one in a single change', async () => {
    const { picker, changes } = await renderPicker(OPEN);
    await picker.pickFrom(march(29));
    expect(changes).toEqual([FROM]);
  });

  it('draws it to the edge of the page, with one end', async () => {
    const { picker } = await renderPicker({ ...OPEN, value: FROM, showOutsideDays: false });
    const calendar = await picker.open();
    expect(await calendar.getDates('in-range')).toEqual([29, 30, 31].map(march));
    expect(await calendar.getDates('range-end')).toEqual([]);
    expect(await calendar.getOpenEnd()).toBe('end');
  });

  it('forgets a pressed button when it closes', async () => {
    const { picker } = await renderPicker(OPEN);
    await (await picker.open()).toggleOpenEnd('start');
    await picker.close();
    expect(await (await picker.open()).getOpenEnd()).toBeNull();
  });

  it('names the open end in a sheet', async () => {
    const { picker, find } = await renderPicker({ ...OPEN, value: FROM, sheet: true });
    await picker.open();
    expect(find('[data-slot=range-end][data-part=end]').textContent).toBe('No end date');
  });

  it('has no fault that axe finds', async () => {
    const { element } = await renderPicker({ ...OPEN, value: FROM, inline: true });
    expect(await violationsIn(element)).toEqual([]);
  });

  it('moves the focus with Shift and an arrow key', async () => {
    const { picker } = await renderPicker(OPEN);
    const calendar = await picker.open();
    await calendar.pressKey(TestKey.RIGHT_ARROW, { shift: true });
    expect(await calendar.getFocusedDate()).toBe(march(11));
    expect(await calendar.getDates('preview')).toEqual([march(10), march(11)]);
  });
});

describe('An open range with a time', () => {
  const options = { mode: 'range', openRange: true } as const;

  it('ends with its day', async () => {
    const { picker, value } = await renderTimed(options);
    await picker.pickUntil(march(12));
    expect(value()).toEqual({ start: null, end: '2026-03-12T23:59:59.999-04:00' });
  });

  it('is typed, printed and submitted', async () => {
    const { picker, element } = await renderTimed(options);
    await picker.enterText('from 3/12/2026 9:30 am');
    expect(await picker.getText()).toMatch(/^From 3\/12\/2026 9:30\sAM$/);
    expect(element.querySelector<HTMLInputElement>('input[name=when]')!.value).toBe(
      '2026-03-12T09:30:00-04:00/..',
    );
  });

  it('has one time field, which keeps the range open', async () => {
    const { loader, time, value } = await renderTimed(options, {
      start: null,
      end: '2026-03-12T10:00',
    });
    await (await time('End time')).enterText('2 pm');
    expect(value()).toEqual({ start: null, end: '2026-03-12T14:00' });
    expect((await loader.getAllHarnesses(TimepickerHarness)).length).toBe(1);
  });

  it('keeps its time when the other end is taken off', async () => {
    const first = { start: '2026-03-10T18:00', end: '2026-03-12T09:00' };
    const { picker, value } = await renderTimed(options, first);
    await (await picker.open()).toggleOpenEnd('start');
    expect(value()).toEqual({ start: null, end: first.end });
  });
});

@Component({
  imports: [Datepicker, Presets],
  template: `
    <app-datepicker
      mode="range"
      inline
      [valueAdapter]="isoAdapter"
      [openRange]="openRange()"
      (valueChange)="value.set($event)"
      (comparisonChange)="compared.push($event)"
    >
      <app-presets [list]="list" />
    </app-datepicker>
  `,
})
class Filter {
  readonly isoAdapter = isoAdapter;
  readonly openRange = signal<OpenRangeOption>(true);
  readonly value = signal<OpenDateRange<string> | null>(null);
  readonly compared: unknown[] = [];
  readonly list: RangePreset[] = [
    { label: 'Upcoming', range: ({ today }) => ({ start: today, end: null }) },
    { label: 'Today', range: ({ period }) => period('day') },
  ];
}

describe('An open preset', () => {
  it('is selected, and then active', async () => {
    const { picker, instance, find } = await renderHost(Filter);
    await (await picker.open()).pickPreset('Upcoming');
    expect(instance.value()).toEqual({ start: march(10), end: null });
    expect(find('[data-slot=preset][data-active]').textContent).toContain('Upcoming');
  });

  it('is hidden where that end may not be open', async () => {
    const { picker, instance } = await renderHost(Filter);
    instance.openRange.set('start');
    expect((await (await picker.open()).getPresets()).length).toBe(1);
  });

  it('has no previous period', async () => {
    const { picker, instance } = await renderHost(Filter);
    const calendar = await picker.open();
    await calendar.pickPreset('Today');
    await calendar.toggleComparison();
    await calendar.pickPreset('Upcoming');
    expect(instance.compared).toEqual([{ start: march(9), end: march(9) }, null]);
  });
});
