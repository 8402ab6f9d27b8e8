import { ChangeDetectionStrategy, Component, ErrorHandler, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import type { DatepickerMode } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Presets } from '../../../templates/presets/presets';
import { rangePresets } from '../../../templates/presets/presets-list';
import { renderHost } from './picker.fixture';

@Component({
  imports: [Datepicker, Presets],
  template: `
    <app-datepicker
      [mode]="mode()"
      [today]="today()"
      [locale]="locale()"
      [timeZone]="timeZone()"
      [requireApply]="requireApply()"
      (valueChange)="changes.push($event)"
      (comparisonChange)="comparisons.push($event)"
    >
      <app-presets [list]="list()" />
    </app-datepicker>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class WithPresets {
  readonly mode = signal<DatepickerMode>('range');
  readonly today = signal<string | null>('2026-01-28');
  readonly locale = signal('en-US');
  readonly timeZone = signal<string | undefined>(undefined);
  readonly requireApply = signal(false);
  readonly list = signal(rangePresets);
  readonly changes: unknown[] = [];
  readonly comparisons: unknown[] = [];
}

describe('presets in a picker', () => {
  it('give their ranges', async () => {
    const { picker, instance } = await renderHost(WithPresets);
    const ranges = {
      Today: ['2026-01-28', '2026-01-28'],
      Yesterday: ['2026-01-27', '2026-01-27'],
      'Last 7 days': ['2026-01-22', '2026-01-28'],
      'Last 30 days': ['2025-12-30', '2026-01-28'],
      'This week': ['2026-01-25', '2026-01-31'],
      'Last week': ['2026-01-18', '2026-01-24'],
      'This month': ['2026-01-01', '2026-01-31'],
      'Last month': ['2025-12-01', '2025-12-31'],
      'This quarter': ['2026-01-01', '2026-03-31'],
      'Last quarter': ['2025-10-01', '2025-12-31'],
      'This year': ['2026-01-01', '2026-12-31'],
      'Last year': ['2025-01-01', '2025-12-31'],
      'Year to date': ['2026-01-01', '2026-01-28'],
    };
    for (const label of Object.keys(ranges)) await (await picker.open()).pickPreset(label);
    expect(instance.changes).toEqual(Object.values(ranges).map(([start, end]) => ({ start, end })));
  });

  it("follow the picker's week rule", async () => {
    const { picker, instance } = await renderHost(WithPresets);
    instance.locale.set('en-GB');
    await (await picker.open()).pickPreset('This week');
    expect(instance.changes).toEqual([{ start: '2026-01-26', end: '2026-02-01' }]);
  });

  it("are computed when they are used, in the picker's zone", async () => {
    const now = spyOn(Date, 'now').and.returnValue(Date.UTC(2026, 0, 28, 14, 59));
    const { picker, instance } = await renderHost(WithPresets);
    instance.today.set(null);
    instance.timeZone.set('Asia/Tokyo');
    const calendar = await picker.open();
    now.and.returnValue(Date.UTC(2026, 0, 28, 15, 1));
    await calendar.pickPreset('Today');
    expect(instance.changes).toEqual([{ start: '2026-01-29', end: '2026-01-29' }]);
  });

  it('are offered only where the mode can hold them', async () => {
    const { picker, instance } = await renderHost(WithPresets);
    const calendar = await picker.open();
    const offered = async (mode: DatepickerMode) => {
      instance.mode.set(mode);
      return Promise.all((await calendar.getPresets()).map((preset) => preset.getLabel()));
    };
    expect(await offered('single')).toEqual(['Today', 'Yesterday']);
    expect(await offered('week')).toEqual(['This week', 'Last week']);
    expect((await offered('month-range')).length).toBe(6);
  });

  it('hide one that throws, and report it', async () => {
    const { picker, instance, element } = await renderHost(WithPresets);
    const report = spyOn(TestBed.inject(ErrorHandler), 'handleError');
    const range = () => {
      throw new Error('boom');
    };
    instance.list.set([{ label: 'Broken', range }, rangePresets[0]]);
    await picker.open();
    const shown = [...element.querySelectorAll('[data-slot=preset]:not([hidden])')];
    expect(shown.map((button) => button.textContent)).toEqual(['Today']);
    expect(report.calls.allArgs().join()).toBe(
      'Error: smk-datepicker: the preset "Broken" failed: boom',
    );
  });

  it('draw no comparison once the mode has no ranges', async () => {
    const { picker, instance } = await renderHost(WithPresets);
    await (await picker.open()).toggleComparison();
    instance.mode.set('single');
    await (await picker.open()).pickPreset('Today');
    expect(await (await picker.open()).getDates('comparison')).toEqual([]);
  });

  it('stand beside the calendar', async () => {
    const { picker, find } = await renderHost(WithPresets);
    await picker.open();
    expect(find('app-presets').getBoundingClientRect().right).toBeLessThanOrEqual(
      find('table').getBoundingClientRect().left,
    );
  });

  it('hold a comparison back with the range until Apply', async () => {
    const { picker, instance, find } = await renderHost(WithPresets);
    instance.requireApply.set(true);
    let calendar = await picker.open();
    await calendar.toggleComparison();
    await calendar.press('cancel');

    calendar = await picker.open();
    expect(find<HTMLInputElement>('[data-slot=compare]').checked).toBeFalse();
    await calendar.toggleComparison();
    await calendar.pickPreset('Yesterday');
    expect([await calendar.getDates('comparison'), instance.comparisons]).toEqual([
      ['2026-01-26'],
      [],
    ]);
    await calendar.press('apply');
    expect(instance.comparisons).toEqual([{ start: '2026-01-26', end: '2026-01-26' }]);
  });
});
