import { httpResource, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  Component,
  Directive,
  inject,
  InjectionToken,
  linkedSignal,
  signal,
  type Type,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as signalForms from '@angular/forms/signals';
import {
  debounce,
  form,
  FormField,
  readonly,
  required,
  type SchemaPath,
  submit,
  validate,
} from '@angular/forms/signals';
import { SmkDatepicker, SmkError, SmkInput, SmkInputControl } from 'smk-datepicker';
import { isoAdapter } from 'smk-datepicker/adapters/iso';
import { Datepicker } from '../../../templates/picker/datepicker';
import { create, render } from './page.fixture';
import { march } from './samples.fixture';

type Rules = (due: SchemaPath<Date | null>) => void;
const RULES = new InjectionToken<Rules>('RULES');

@Directive()
abstract class Page {
  private readonly rules = inject(RULES);
  readonly model = signal({ due: null as Date | null });
  readonly form = form(this.model, ({ due }) => this.rules(due));
}

@Component({
  imports: [Datepicker, FormField],
  template: `<app-datepicker [formField]="form.due" />`,
})
class OnHost extends Page {}

@Component({
  imports: [SmkDatepicker, SmkError, SmkInput, SmkInputControl, FormField],
  template: `<div smkDatepicker><input smkInput [formField]="form.due" /><i smkError></i></div>`,
})
class OnInput extends Page {}

@Component({
  imports: [Datepicker, FormField],
  template: `<app-datepicker [valueAdapter]="isoAdapter" [formField]="form.due" />`,
})
class LateValue {
  protected readonly isoAdapter = isoAdapter;
  private readonly task = httpResource<{ due: string }>(() => '/task');
  readonly model = linkedSignal(() => ({ due: this.task.value()?.due ?? null }));
  readonly form = form(this.model);
}

/** Angular 22 has these, and 21 has not. */
const { minDate, maxDate } = { ...signalForms } as Partial<
  Record<'minDate' | 'maxDate', (path: SchemaPath<Date | null>, limit: Date) => void>
>;

for (const [place, type] of Object.entries<Type<Page>>({ host: OnHost, input: OnInput })) {
  describe(`[formField] on the ${place}`, () => {
    const open = (rules: Rules = () => undefined) =>
      render(type, { provide: RULES, useValue: rules });

    it("gives the field the picker's error with its message", async () => {
      const { host, picker } = await open();
      await picker.enterText('11/31/2026');
      const [{ kind, message }] = host.form.due().errors();

      expect(kind).toBe('smkParse');
      expect(message).toContain('30 days');
    });

    it("blocks a submit while the text is unreadable, and shows the schema's messages", async () => {
      const { host, picker } = await open((due) => {
        required(due, { message: 'Say when.' });
        validate(due, ({ value }) =>
          value()?.getDate() === 13 ? { kind: 'luck', message: 'Not the 13th.' } : null,
        );
      });
      const action = jasmine.createSpy().and.resolveTo();
      await submit(host.form, action);
      expect(await picker.getError()).toBe('Say when.');

      await picker.enterText('3/13/2026');
      expect(await picker.getError()).toBe('Not the 13th.');

      await picker.enterText('soon');
      await submit(host.form, action);
      expect(action).not.toHaveBeenCalled();
    });

    it('follows a readonly rule', async () => {
      const locked = signal(true);
      const { slot, picker } = await open((due) => readonly(due, () => locked()));
      expect([slot('input').readOnly, await picker.is('readonly')]).toEqual([true, true]);

      locked.set(false);
      expect([await picker.is('readonly'), slot('input').readOnly]).toEqual([false, false]);
    });

    it('keeps the text while a debounce holds the value back', async () => {
      let release!: () => void;
      const { host, picker } = await open((due) =>
        debounce(due, () => new Promise((resolve) => (release = resolve))),
      );
      await picker.type('03/23/2026');
      expect(host.model().due).toBeNull();
      expect(await picker.getText()).toBe('03/23/2026');

      release();
      await picker.getError();
      expect(host.model().due).toEqual(march(23));
      expect(await picker.getText()).toBe('03/23/2026');
    });

    it('ends a debounce when the field is left', async () => {
      const { host, picker } = await open((due) => debounce(due, 'blur'));
      await picker.type('3/23/2026');
      expect(host.model().due).toBeNull();

      await picker.blur();
      expect(host.model().due).toEqual(march(23));
    });

    it('takes the focus from focusBoundControl()', async () => {
      const { host, slot } = await open();
      host.form.due().focusBoundControl();

      expect(document.activeElement).toBe(slot('input'));
    });

    if (!minDate || !maxDate) return;

    it('takes its limits from minDate and maxDate rules', async () => {
      const { host, picker } = await open((due) => {
        minDate(due, march(12));
        maxDate(due, march(23));
      });
      const kinds = async (text: string) => {
        await picker.enterText(text);
        return host
          .form()
          .errorSummary()
          .map(({ kind }) => kind);
      };

      expect(await kinds('3/11/2026')).toEqual(['smkMin']);
      expect(await kinds('3/12/2026')).toEqual([]);
      expect(await kinds('3/24/2026')).toEqual(['smkMax']);
    });

    // The other page has no calendar.
    if (type !== OnHost) return;

    it('offers only days that pass a minDate rule with a time of day', async () => {
      const { host, picker } = await open((due) => minDate(due, march(10, 14, 30)));
      const calendar = await picker.open();
      expect(await (await calendar.getCell('2026-03-10')).is('disabled')).toBe(true);

      await calendar.pick('2026-03-11');
      expect(host.model().due).toEqual(march(11));
      expect(host.form().valid()).toBe(true);
    });
  });
}

describe('A value that arrives late as an ISO string', () => {
  it('is shown, leaves the form pristine, and is edited as a string', async () => {
    const { fixture, host, slot, input, settle } = create(
      LateValue,
      provideHttpClient(),
      provideHttpClientTesting(),
    );
    fixture.detectChanges();
    expect(slot('input').value).toBe('');

    TestBed.inject(HttpTestingController).expectOne('/task').flush({ due: '1985-04-24' });
    await settle();
    expect(slot('input').value).toBe('4/24/1985');
    expect([host.form().dirty(), host.form().valid()]).toEqual([false, true]);

    input('4/25/1985');
    expect(host.model()).toEqual({ due: '1985-04-25' });
  });
});
