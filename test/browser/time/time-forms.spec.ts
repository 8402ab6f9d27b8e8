import { ChangeDetectionStrategy, Component, signal, type Type } from '@angular/core';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField, required } from '@angular/forms/signals';
import { DatepickerHarness, TimepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { create } from '../forms/page.fixture';

@Component({
  imports: [Datepicker, Timepicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<app-datepicker [(value)]="value" /><app-timepicker [(value)]="value" />`,
})
class TwoWay {
  readonly value = signal<Date | null>(null);
}

@Component({
  imports: [Datepicker, Timepicker, FormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<app-datepicker [(ngModel)]="value" /><app-timepicker [(ngModel)]="value" />`,
})
class TemplateDriven {
  readonly value = signal<Date | null>(null);
}

@Component({
  imports: [Datepicker, Timepicker, ReactiveFormsModule],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<app-datepicker [formControl]="control" /><app-timepicker [formControl]="control" />`,
})
class Reactive {
  readonly control = new FormControl<Date | null>(null, Validators.required);
  readonly value = () => this.control.value;
}

@Component({
  imports: [Datepicker, Timepicker, FormField],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<app-datepicker [formField]="form.at" /><app-timepicker [formField]="form.at" />`,
})
class SignalForm {
  readonly form = form(signal({ at: null as Date | null }), ({ at }) => required(at));
  readonly value = () => this.form.at().value();
}

@Component({
  imports: [Timepicker],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<form><app-timepicker name="at" value="2026-03-04T08:15" required /></form>`,
})
class PlainForm {}

async function render<T>(type: Type<T>) {
  const page = create(type);
  await page.settle();
  return { ...page, time: await page.loader.getHarness(TimepickerHarness) };
}

describe('a time field and a date picker on one value', () => {
  const hosts: Record<string, Type<{ value(): Date | null }>> = {
    '[(value)]': TwoWay,
    ngModel: TemplateDriven,
    formControl: Reactive,
    formField: SignalForm,
  };
  for (const [binding, type] of Object.entries(hosts)) {
    it(`each change only their own part, under ${binding}`, async () => {
      const { host, time, loader, settle } = await render(type);
      const date = await loader.getHarness(DatepickerHarness);
      await date.pick('2026-04-15');
      await settle();
      await time.enterText('14:30');
      await settle();
      expect(host.value()).toEqual(new Date(2026, 3, 15, 14, 30));

      await date.pick('2026-04-20');
      await settle();
      expect(host.value()).toEqual(new Date(2026, 3, 20, 14, 30));
      await date.enterText('5/1/2026');
      await settle();
      expect(await time.getText()).toBe('2:30 PM');
      await time.pick('9:00 AM');
      await settle();
      expect(host.value()).toEqual(new Date(2026, 4, 1, 9));
      expect(await date.getText()).toBe('5/1/2026');
    });
  }
});

describe('a time field in a form', () => {
  it('gives a reactive control its error, and follows reset and disable', async () => {
    const { host, time } = await render(Reactive);
    expect([host.control.dirty, await time.is('required')]).toEqual([false, true]);
    await time.enterText('24:67');
    expect([host.control.hasError('smkParse'), host.control.touched]).toEqual([true, true]);

    host.control.reset();
    expect([await time.getText(), await time.getError()]).toEqual(['', null]);
    host.control.disable();
    expect(await time.is('disabled')).toBeTrue();
  });

  it('gives a signal form its error, and follows reset', async () => {
    const { host, time } = await render(SignalForm);
    await time.enterText('24:67');
    expect(host.form.at().errors()).toContain(jasmine.objectContaining({ kind: 'smkParse' }));

    host.form().reset();
    expect([await time.getText(), await time.getError()]).toEqual(['', null]);
    await time.blur();
    expect(await time.getError()).toBe('This field is required.');
  });

  it('submits, validates and resets with a plain form', async () => {
    const { root, time, input, submitByEnter } = await render(PlainForm);
    const plain = root.querySelector('form')!;
    const submitted: unknown[] = [];
    plain.addEventListener('submit', (event) => {
      event.preventDefault();
      submitted.push(new FormData(plain).get('at'));
    });
    for (const text of ['1745', 'soon', '', '9']) {
      input(text);
      submitByEnter();
    }
    expect(submitted).toEqual(['17:45', '09:00']);
    plain.reset();
    expect(await time.getText()).toBe('8:15 AM');
  });
});
