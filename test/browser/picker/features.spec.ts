import { Component, ErrorHandler, signal, type Type } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import {
  type AvailabilityLoader,
  type DatepickerFeature,
  type DatepickerHooks,
  type DatepickerMode,
  provideDatepicker,
  provideDatepickerBase,
  SMK_DATEPICKER,
  SmkDatepickerBase,
  withAvailability,
  withCalendar,
  withMultiple,
  withPlugins,
  withRanges,
} from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import { DatepickerCalendar } from '../../../templates/picker/datepicker-calendar';
import { render } from '../forms/page.fixture';
import { march } from './picker.fixture';

class Page {
  readonly mode = signal<DatepickerMode>('single');
  readonly plugins = signal<DatepickerHooks[]>([]);
  readonly hooks = signal<DatepickerHooks | undefined>(undefined);
  readonly availability = signal<AvailabilityLoader | undefined>(undefined);
  readonly control = new FormControl<unknown>(null);
}

class Ends {
  readonly from = new FormControl<string | null>(march(3));
  readonly until = new FormControl<string | null>(march(5));
}

/** Pages around a picker that has these features. */
function pagesWith(features: DatepickerFeature[]) {
  @Component({
    selector: 'app-lean',
    providers: [provideDatepickerBase(Lean, withCalendar(), ...features)],
    imports: [DatepickerCalendar, SMK_DATEPICKER],
    template: `
      <div smkField><input smkInput /><button smkTrigger>Open</button></div>
      @if (controller.showsCalendar()) {
        <div smkPopup smkCalendar><app-datepicker-calendar /></div>
      }
      <ng-content />
    `,
  })
  class Lean extends SmkDatepickerBase<DatepickerMode> {}

  @Component({
    imports: [Lean, ReactiveFormsModule],
    template: `
      <app-lean
        [mode]="mode()"
        [plugins]="plugins()"
        [hooks]="hooks()"
        [availability]="availability()"
        [formControl]="control"
      />
    `,
  })
  class Whole extends Page {}

  @Component({
    imports: [Lean, ReactiveFormsModule, SMK_DATEPICKER],
    template: `
      <app-lean mode="range">
        <smk-start [formControl]="from" /><smk-end [formControl]="until" />
      </app-lean>
    `,
  })
  class EndControls extends Ends {}

  @Component({
    imports: [Lean, ReactiveFormsModule, SMK_DATEPICKER],
    template: `
      <app-lean #stay mode="range" />
      <input [smkFor]="stay" smkPart="start" [formControl]="from" />
      <input [smkFor]="stay" smkPart="end" [formControl]="until" />
    `,
  })
  class EndInputs extends Ends {}

  return { Whole, EndControls, EndInputs };
}

const ALL = { withRanges, withMultiple, withPlugins, withAvailability };
type Name = keyof typeof ALL;
const only = (name: Name) => [ALL[name]()];
const without = (name: Name) =>
  Object.entries(ALL).flatMap(([key, feature]) => (key === name ? [] : feature()));

/** Draws a page, and collects what it reports. */
async function draw<T>(page: Type<T>) {
  const errors: string[] = [];
  const rendered = await render(
    page,
    provideDatepicker({ locale: 'en-US', today: march(10), valueAdapter: isoAdapter }),
    { provide: ErrorHandler, useValue: { handleError: (it: Error) => errors.push(it.message) } },
  );
  return { ...rendered, errors };
}

describe('A picker with chosen features', () => {
  it('takes a pick and typed text with none, and reports nothing', async () => {
    const { host, picker, errors } = await draw(pagesWith([]).Whole);
    await picker.pick(march(12));
    expect(host.control.value).toBe(march(12));
    await picker.enterText('mar 20');
    expect(host.control.value).toBe(march(20));
    expect(errors).toEqual([]);
  });

  for (const [mode, feature, picks, value] of [
    ['range', 'withRanges', [3, 5], { start: march(3), end: march(5) }],
    ['week', 'withRanges', [3], { start: march(1), end: march(7) }],
    ['multiple', 'withMultiple', [3, 5], [march(3), march(5)]],
  ] as const) {
    it(`has the mode ${mode} from ${feature}() alone`, async () => {
      const { host, picker, errors } = await draw(pagesWith(only(feature)).Whole);
      host.mode.set(mode);
      await picker.pick(...picks.map(march));
      expect(host.control.value).toEqual(value);
      expect(errors).toEqual([]);
    });

    it(`reports the mode ${mode} once without ${feature}(), and picks single dates`, async () => {
      const { host, picker, errors } = await draw(pagesWith(without(feature)).Whole);
      host.mode.set(mode);
      await picker.pick(march(12));
      await picker.pick(march(13));
      expect(host.control.value).toBe(march(13));
      expect(errors).toEqual([jasmine.stringContaining(`mode "${mode}" needs ${feature}()`)]);
    });

    it(`leaves a value of the mode ${mode} in its control without ${feature}()`, async () => {
      const { host, picker } = await draw(pagesWith(without(feature)).Whole);
      host.mode.set(mode);
      host.control.setValue(value);
      await picker.open();
      await picker.close();
      await picker.blur();
      expect(host.control.value).toBe(value);
    });
  }

  const no12th: DatepickerHooks = { validateDate: (date) => date.getDate() !== 12 };
  for (const [option, feature, forbid12th] of [
    ['plugins', 'withPlugins', (page: Page) => page.plugins.set([no12th])],
    ['hooks', 'withPlugins', (page: Page) => page.hooks.set(no12th)],
    [
      'availability',
      'withAvailability',
      (page: Page) => page.availability.set(async () => march(12)),
    ],
  ] as const) {
    it(`follows ${option} from ${feature}() alone`, async () => {
      const { host, picker, errors } = await draw(pagesWith(only(feature)).Whole);
      forbid12th(host);
      await picker.pick(march(13));
      await (await (await picker.open()).getCell(march(12))).click();
      expect(host.control.value).toBe(march(13));
      expect(errors).toEqual([]);
    });

    it(`reports ${option} once without ${feature}(), and goes on`, async () => {
      const { host, picker, errors } = await draw(pagesWith(without(feature)).Whole);
      forbid12th(host);
      await picker.pick(march(13));
      await picker.pick(march(12));
      expect(host.control.value).toBe(march(12));
      expect(errors).toEqual([jasmine.stringContaining(`needs ${feature}()`)]);
    });
  }

  for (const [name, page] of [
    ['<smk-start> and <smk-end>', 'EndControls'],
    ['inputs with smkPart', 'EndInputs'],
  ] as const) {
    it(`gives a range to ${name} from withRanges() alone`, async () => {
      const { host, picker, errors } = await draw<Ends>(pagesWith(only('withRanges'))[page]);
      await picker.pick(march(12), march(14));
      expect([host.from.value, host.until.value]).toEqual([march(12), march(14)]);
      expect(errors).toEqual([]);
    });

    it(`reports ${name} without withRanges(), and leaves their controls alone`, async () => {
      const { host, picker, errors } = await draw<Ends>(pagesWith(without('withRanges'))[page]);
      await picker.pick(march(12));
      expect([host.from.value, host.until.value]).toEqual([march(3), march(5)]);
      expect(errors).toEqual(
        jasmine.arrayWithExactContents([
          jasmine.stringContaining('start and end needs withRanges()'),
          jasmine.stringContaining('mode "range" needs withRanges()'),
        ]),
      );
    });
  }
});
