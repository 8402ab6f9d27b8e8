import { TestbedHarnessEnvironment } from '@angular/cdk/testing/testbed';
import { ChangeDetectionStrategy, Component, input, model, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { type DatepickerMode, type DatepickerOptions, provideDatepicker } from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import { type RangePreset, SmkPreset } from 'smk-datepicker/presets';
import { DatepickerHarness, TimepickerHarness } from 'smk-datepicker/testing';
import { timeSupport } from 'smk-datepicker/time';
import { DatepickerTime } from '../../../templates/picker-time/datepicker-time';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Presets } from '../../../templates/presets/presets';
import { Timepicker } from '../../../templates/timepicker/timepicker';

/** ISO values in New York, on 10 March 2026. */
export const NEW_YORK: DatepickerOptions = {
  locale: 'en-US',
  timeZone: 'America/New_York',
  today: '2026-03-10',
  valueAdapter: isoAdapter,
};

/** The generated time field by itself. */
export async function renderField(inputs: Record<string, unknown> = {}, ...providers: Provider[]) {
  TestBed.configureTestingModule({ providers: [provideDatepicker(NEW_YORK), providers] });
  const fixture = TestBed.createComponent(Timepicker);
  const changes: unknown[] = [];
  fixture.componentInstance.valueChange.subscribe((value) => changes.push(value));
  const set = async (values: Record<string, unknown>) => {
    Object.entries(values).forEach((entry) => fixture.componentRef.setInput(...entry));
    fixture.detectChanges();
    await fixture.whenStable();
  };
  await set({ label: 'Start', ...inputs });
  const field = await TestbedHarnessEnvironment.harnessForFixture(fixture, TimepickerHarness);
  const element: HTMLElement = fixture.nativeElement;
  const slot = (name: string) => element.querySelector<HTMLElement>(`[data-slot=${name}]`)!;
  return { fixture, field, changes, set, element, slot };
}

@Component({
  imports: [Datepicker, DatepickerTime, Presets, SmkPreset],
  template: `
    <app-datepicker
      label="When"
      name="when"
      [mode]="mode()"
      [value]="$any(value())"
      (valueChange)="value.set($event)"
    >
      @if (mode() === 'range') {
        <app-presets />
        <button [smkPreset]="nightShift">Night shift</button>
      }
      <app-datepicker-time />
    </app-datepicker>
  `,
  changeDetection: ChangeDetectionStrategy.OnPush,
})
class TimedPicker {
  readonly value = model<unknown>(null);
  readonly nightShift: RangePreset = {
    label: 'Night shift',
    range: ({ today }) => ({ start: `${today}T22:00`, end: '2026-03-11T10:00Z' }),
  };
  readonly mode = input<DatepickerMode>();
}

/** The generated picker with its time part. The options reach it by a provider. */
export async function renderTimed(options: DatepickerOptions = {}, first: unknown = null) {
  TestBed.configureTestingModule({
    providers: [provideDatepicker({ ...NEW_YORK, time: timeSupport(), ...options })],
  });
  const fixture = TestBed.createComponent(TimedPicker);
  const { value } = fixture.componentInstance;
  value.set(first);
  fixture.componentRef.setInput('mode', options.mode);
  const loader = TestbedHarnessEnvironment.loader(fixture);
  const picker = await loader.getHarness(DatepickerHarness);
  const time = async (label = 'Time') => {
    await picker.open();
    return loader.getHarness(TimepickerHarness.with({ label }));
  };
  return { fixture, loader, picker, value, time, element: fixture.nativeElement as HTMLElement };
}
