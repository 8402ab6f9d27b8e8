import { Component, type Type } from '@angular/core';
import { FormsModule, ReactiveFormsModule } from '@angular/forms';
import { type FieldTree, FormField } from '@angular/forms/signals';
import { TimepickerHarness } from 'smk-datepicker/testing';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { create } from './page.fixture';
import {
  type ControlHost,
  NG_MODEL,
  Reactive,
  Signals,
  START,
  type Start,
  TemplateDriven,
} from './form-hosts.fixture';
import { march, SINGLE } from './samples.fixture';

function field(binding: string, group = '') {
  return `
    <form novalidate ${group} (submit)="$event.preventDefault(); onSubmit?.()">
      <app-timepicker maxTime="18:00" ${binding} />
    </form>`;
}

@Component({ imports: [Timepicker, FormsModule], template: field(NG_MODEL) })
class NgModelTime extends TemplateDriven {}

@Component({
  imports: [Timepicker, ReactiveFormsModule],
  template: field('formControlName="due"', '[formGroup]="group"'),
})
class ReactiveTime extends Reactive {}

@Component({ imports: [Timepicker, FormField], template: field('[formField]="date"') })
class SignalTime extends Signals {
  protected readonly date = this.form.due as FieldTree<Date | null>;
}

const HOSTS = { ngModel: NgModelTime, formControlName: ReactiveTime, '[formField]': SignalTime };

for (const [name, type] of Object.entries<Type<ControlHost>>(HOSTS)) {
  describe(`A time field under ${name}`, () => {
    async function open(options?: Partial<Start>) {
      const page = create(type, { provide: START, useValue: { kind: SINGLE, ...options } });
      await page.settle();
      return { ...page, time: await page.loader.getHarness(TimepickerHarness) };
    }

    it("is pristine with the app's value, and keeps its day through a pick", async () => {
      const { host, time } = await open({ value: march(12, 9) });
      expect(await time.getText()).toMatch(/^9:00\sAM$/);
      expect(host.status()).toEqual({ dirty: false, touched: false, errors: [] });

      await time.pick(/^2:30\sPM$/);
      await time.blur();
      expect(host.read()).toEqual(march(12, 14, 30));
      expect(host.status()).toEqual({ dirty: true, touched: true, errors: [] });
    });

    it('reports unreadable text and a late time, until a reset', async () => {
      const { host, time, settle } = await open();
      await time.enterText('24:67');
      expect(host.status().errors).toEqual(['smkParse']);
      await time.enterText('7pm');
      expect(host.status().errors).toEqual(['smkMax']);

      host.reset();
      await settle();
      expect([await time.getText(), await time.getError()]).toEqual(['', null]);
      expect(host.status()).toEqual({ dirty: false, touched: false, errors: [] });
    });

    it('gives the submit handler the time that Enter completes', async () => {
      const { host, input, submitByEnter } = await open({ value: march(12, 9) });
      const seen: unknown[] = [];
      host.onSubmit = () => seen.push(host.read());
      input('1030');
      submitByEnter();

      expect(seen).toEqual([march(12, 10, 30)]);
    });

    it('follows disabled and required', async () => {
      const { host, time, settle } = await open({ disabled: true, required: true });
      expect(await time.is('disabled')).toBe(true);

      host.setDisabled(false);
      await settle();
      host.touch();
      expect(await time.getError()).toBe('This field is required.');
    });
  });
}
