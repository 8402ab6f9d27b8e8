import { ChangeDetectionStrategy, Component, signal } from '@angular/core';
import fc from 'fast-check';
import type { DateRange } from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import { addDays, daysBetween } from 'smk-datepicker/engine';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Presets } from '../../../templates/presets/presets';
import { march, renderHost } from './picker.fixture';

@Component({
  imports: [Datepicker, Presets],
  template: `
    <app-datepicker
      mode="range"
      inline
      [valueAdapter]="isoAdapter"
      [minDate]="rules().minDate"
      [maxDate]="rules().maxDate"
      [disabledDates]="rules().closed"
      [maxRangeLength]="rules().longest"
      [contiguous]="rules().contiguous"
      (valueChange)="changes.push($event!)"
    >
      <app-presets />
    </app-datepicker>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class Ruled {
  readonly isoAdapter = isoAdapter;
  readonly rules = signal({
    minDate: march(1),
    maxDate: march(31),
    closed: [march(1)],
    longest: 31,
    contiguous: false,
  });
  readonly changes: DateRange<string>[] = [];
}

describe('presets among picks and keys', () => {
  it('never commit a range that breaks a rule', async () => {
    const { instance, element, fixture, find } = await renderHost(Ruled);
    const rules = fc.record({
      minDate: fc.constantFrom('2025-01-01', '2026-02-01', march(5)),
      maxDate: fc.constantFrom(march(10), march(31), '2026-12-31'),
      closed: fc.array(fc.integer({ min: 1, max: 31 }).map(march), { maxLength: 4 }),
      longest: fc.constantFrom(5, 31, 400),
      contiguous: fc.boolean(),
    });
    const step = fc.tuple(
      fc.constantFrom('preset', 'preset', 'cell', 'Enter', 'ArrowDown'),
      fc.nat(50),
    );
    let commits = 0;

    await fc.assert(
      fc.asyncProperty(
        rules,
        fc.array(step, { minLength: 8, maxLength: 12 }),
        async (given, steps) => {
          instance.rules.set(given);
          for (const [action, index] of steps) {
            await fixture.whenStable();
            const targets = element.querySelectorAll<HTMLElement>(`[data-slot=${action}]`);
            const key = new KeyboardEvent('keydown', { key: action, bubbles: true });
            if (targets.length) targets[index % targets.length].click();
            else find('[data-slot=cell][tabindex="0"]').dispatchEvent(key);
          }

          commits += instance.changes.length;
          return instance.changes.splice(0).every(({ start, end }) => {
            const days = Array.from({ length: daysBetween(start, end) + 1 }, (_, n) =>
              addDays(start, n),
            );
            const mustBeOpen = given.contiguous ? days : [start, end];
            return (
              start >= given.minDate &&
              end <= given.maxDate &&
              days.length <= given.longest &&
              !mustBeOpen.some((day) => given.closed.includes(day))
            );
          });
        },
      ),
      { seed: 7, numRuns: 40 },
    );
    expect(commits).toBeGreaterThan(40);
  });
});
