import { Component, ErrorHandler, NgZone, signal, type Type } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { FormControl, FormsModule, ReactiveFormsModule, Validators } from '@angular/forms';
import { applyEach, form, FormField, required } from '@angular/forms/signals';
import type { DateRange } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { DATE_PICKER, type Field, FIELDS, plainSpaces } from './fields.fixture';
import { create } from './page.fixture';
import { march } from './samples.fixture';

/** Both fields with the same bindings. A spec drives one of them. */
function both(bindings: string, date = '', time = '') {
  return `
    @if (isDate()) {
      <app-datepicker ${bindings} ${date} />
    } @else {
      <app-timepicker ${bindings} ${time} />
    }`;
}

function forEachRow(template: string) {
  return `@for (row of form.rows; track row) { ${template} }`;
}

class Page {
  readonly isDate = signal(true);
}

@Component({
  imports: [Datepicker, Timepicker, ReactiveFormsModule],
  template: both('[formControl]="due"'),
})
class Reactive extends Page {
  readonly due = new FormControl<Date | null>(null);
}

@Component({
  imports: [Datepicker, Timepicker, ReactiveFormsModule],
  template: both('[formControl]="due"', '[maxDate]="limit()"', '[maxTime]="limit()"'),
})
class FreshLimit extends Page {
  readonly due = new FormControl<Date | null>(null);
  protected readonly limit = () => (this.isDate() ? march(20) : march(10, 12));
}

@Component({
  imports: [Datepicker, Timepicker, FormField],
  template: forEachRow(both('[formField]="row.due"')),
})
class Rows extends Page {
  readonly model = signal({ rows: [{ due: null as Date | null }] });
  readonly form = form(this.model, ({ rows }) => applyEach(rows, ({ due }) => required(due)));
}

@Component({
  imports: [Datepicker, Timepicker],
  template: both('[(value)]="due" [errorMessage]="error()"'),
})
class NoForm extends Page {
  readonly due = signal<Date | null>(null);
  readonly error = signal<string | null>(null);
}

async function open<T extends Page>(type: Type<T>, field: Field) {
  const faults: unknown[] = [];
  const handleError = (fault: unknown) => faults.push(fault);
  const page = create(type, { provide: ErrorHandler, useValue: { handleError } });
  page.host.isDate.set(field === DATE_PICKER);
  await page.settle();
  return { ...page, faults, harness: await field.harness(page.loader) };
}

for (const field of FIELDS) {
  describe(`A ${field.name} in an app`, () => {
    it("can be asked whether it is required, by calling the control's validator", async () => {
      const { host, harness } = await open(Reactive, field);
      host.due.addValidators(Validators.required);
      host.due.setValue(field.early.value);

      expect(host.due.validator!({} as FormControl)).toEqual({ required: true });
      expect(host.due.validator!(new FormControl(null))).toEqual({ required: true });
      expect(plainSpaces(await harness.getText())).toBe(field.early.text);
    });

    it("does not give another control its own text's error", async () => {
      const { host, harness } = await open(Reactive, field);
      await harness.enterText('soon');

      expect(host.due.validator!(new FormControl(null))).toBeNull();
      expect(await harness.getText()).toBe('soon');
    });

    it("shows only the limit's message when the limit is a new object on each check", async () => {
      const { host, harness, faults } = await open(FreshLimit, field);
      await harness.enterText(field.late.text);

      expect(Object.keys(host.due.errors ?? {})).toEqual(['smkMax']);
      expect(await harness.getError()).toBe(host.due.getError('smkMax').message);
      expect(faults).toEqual([]);
    });

    it('shows an error that was set without an event, at the next check', async () => {
      const { host, harness, markForCheck } = await open(Reactive, field);
      await harness.enterText(field.early.text);
      host.due.setErrors({ server: { message: 'Taken.' } }, { emitEvent: false });
      markForCheck();

      expect(await harness.getError()).toBe('Taken.');
    });

    it('keeps its text when a reactive control is marked pristine', async () => {
      const { host, harness } = await open(Reactive, field);
      await harness.type(field.unfinished);
      host.due.markAsPristine();

      expect(await harness.getText()).toBe(field.unfinished);
    });

    it('keeps its text when a Signal Forms field is marked pristine', async () => {
      const { host, harness } = await open(Rows, field);
      await harness.type(field.unfinished);
      // Angular 22 leaves this method out of the field's type.
      (host.form.rows[0].due() as unknown as { markAsPristine(): void }).markAsPristine();

      expect(await harness.getText()).toBe(field.unfinished);
    });

    it('logs nothing when its row is removed while it has the focus', async () => {
      const warn = spyOn(console, 'warn');
      const { host, harness, settle, faults, root } = await open(Rows, field);
      await harness.type(field.unfinished);
      host.model.set({ rows: [] });
      await settle();

      expect(root.querySelector('input')).toBeNull();
      expect(host.model()).toEqual({ rows: [] });
      expect(faults).toEqual([]);
      expect(warn).not.toHaveBeenCalled();
    });

    it("with no form, shows the app's message as text until it is taken back", async () => {
      const { host, harness, root } = await open(NoForm, field);
      host.error.set('<b>Taken.</b>');
      expect(await harness.getError()).toBe('<b>Taken.</b>');
      expect(await harness.is('invalid')).toBe(true);
      expect(root.querySelector('input')!.ariaInvalid).toBe('true');

      host.error.set(null);
      expect(await harness.is('invalid')).toBe(false);
    });

    it("with no form, names the fault of its own text before the app's message", async () => {
      const { host, harness } = await open(NoForm, field);
      host.error.set('Taken.');
      await harness.enterText('soon');

      expect(await harness.getError()).toMatch(/^(This is not a date|Enter a time)/);
    });
  });
}

describe('A range without ends', () => {
  const empty = () => ({ start: null, end: null }) as unknown as DateRange<Date>;

  @Component({
    imports: [Datepicker, FormsModule, ReactiveFormsModule, FormField],
    template: `
      <app-datepicker mode="range" [formControl]="control" />
      <app-datepicker mode="range" [formField]="form" />
      <app-datepicker mode="range" required [(ngModel)]="stay" #model="ngModel" />
      <output>{{ model.hasError('required') }}</output>
    `,
  })
  class Stays {
    readonly control = new FormControl(empty(), Validators.required);
    readonly form = form(signal(empty()), (stay) => required(stay));
    stay = empty();
  }

  it('is missing in a reactive form', async () => {
    const { host, settle } = create(Stays);
    await settle();
    expect(host.control.errors).toEqual({ required: true });
  });

  it('is missing under ngModel', async () => {
    const { root, settle } = create(Stays);
    await settle();
    expect(root.querySelector('output')!.textContent).toBe('true');
  });

  it('is missing in Signal Forms', async () => {
    const { host, settle } = create(Stays);
    await settle();
    expect(host.form().errors()).toEqual([jasmine.objectContaining({ kind: 'required' })]);
  });
});

describe("A picker's outputs", () => {
  @Component({
    imports: [Datepicker],
    template: `<app-datepicker inline (periodChange)="note()" />
      <app-datepicker (textInput)="texts.push($event)" />`,
  })
  class Listener {
    readonly texts: unknown[] = [];
    readonly zones: unknown[] = [];
    protected note = () => this.zones.push(currentZone());
  }

  /** It is `undefined` in the run without zone.js. */
  const currentZone = () => (globalThis as { Zone?: { current: unknown } }).Zone?.current;

  it("fire in Angular's zone, the first periodChange too", async () => {
    const { host, settle } = create(Listener);
    await settle();
    expect(host.zones).toEqual([TestBed.inject(NgZone).run(currentZone)]);
  });

  it("give textInput only strings, and not the browser's event of that name", async () => {
    const { host, settle, slot } = create(Listener);
    await settle();
    slot('input').focus();
    slot('input').dispatchEvent(new Event('textInput', { bubbles: true }));
    document.execCommand('insertText', false, '3');

    expect(host.texts).toEqual(['3']);
  });
});
