import { Component, signal } from '@angular/core';
import { FormControl, FormGroup, ReactiveFormsModule, Validators } from '@angular/forms';
import { form, FormField, required } from '@angular/forms/signals';
import { MatInputModule } from '@angular/material/input';
import { SMK_DATEPICKER } from 'smk-datepicker';
import { SMK_MATERIAL } from 'smk-datepicker/material';
import { Datepicker } from '../../../templates/picker-material/datepicker';
import { render } from './page.fixture';
import { march } from './samples.fixture';

@Component({
  imports: [Datepicker, ReactiveFormsModule],
  template: `
    <form [formGroup]="group">
      <app-datepicker
        label="Due"
        hint="Any weekday"
        inputId="due"
        aria-describedby="more"
        appearance="outline"
        subscriptSizing="dynamic"
        formControlName="due"
      />
    </form>
  `,
})
class WholeField {
  readonly due = new FormControl<Date | null>(null, Validators.required);
  readonly group = new FormGroup({ due: this.due });
}

const has = (root: Element, selector: string) => !!root.querySelector(selector);

describe("The Material look's field", () => {
  it("is labelled, marked required and described by Material's own parts", async () => {
    const { root, slot } = await render(WholeField);
    const hint = root.querySelector('mat-hint')!;

    expect(slot('input').id).toBe('due');
    expect(slot('input').labels![0].textContent).toContain('Due');
    expect(has(root, '.mat-mdc-form-field-required-marker')).toBeTrue();
    expect(hint.textContent).toBe('Any weekday');
    expect(slot('input').getAttribute('aria-describedby')).toBe(`more ${hint.id}`);
    expect(has(root, '.mdc-text-field--outlined')).toBeTrue();
    expect(has(root, '.mat-mdc-form-field-subscript-dynamic-size')).toBeTrue();
  });

  it('floats its label over a written value, and follows the control when it is disabled', async () => {
    const { host, root, settle } = await render(WholeField);
    expect(has(root, '.mdc-floating-label--float-above')).toBeFalse();
    host.due.setValue(march(12));
    await settle();
    expect(has(root, '.mdc-floating-label--float-above')).toBeTrue();

    host.due.disable();
    await settle();
    expect(has(root, '.mdc-text-field--disabled')).toBeTrue();
  });

  it('shows an error in place of the hint, and is described by it', async () => {
    const { picker, root, slot } = await render(WholeField);
    await picker.enterText('11/31/2026');

    expect(await picker.getError()).toContain('30 days');
    expect(has(root, '.mdc-text-field--invalid')).toBeTrue();
    expect(slot('input').getAttribute('aria-describedby')).toBe(`more ${slot('error').id}`);
  });

  it("shows a missing value on submit, as Material's fields do", async () => {
    const { picker, slot } = await render(WholeField);
    slot('input').form!.dispatchEvent(new Event('submit'));
    expect(await picker.getError()).toBe('This field is required.');
  });
});

@Component({
  imports: [MatInputModule, SMK_DATEPICKER, SMK_MATERIAL],
  template: `
    <mat-form-field>
      <mat-label>Stay</mat-label>
      <smk-mat-inputs #ends [required]="marked()" [disabled]="marked()">
        <input
          matInput
          [smkFor]="picker"
          smkPart="start"
          [value]="from()"
          (valueChange)="from.set($event)"
        />
        <input
          matInput
          [smkFor]="picker"
          smkPart="end"
          [value]="until()"
          (valueChange)="until.set($event)"
        />
      </smk-mat-inputs>
      <span smkDatepicker #picker="smkDatepicker" matIconSuffix mode="range"></span>
      <mat-error>{{ ends.error() }}</mat-error>
    </mat-form-field>
  `,
})
class SharedField {
  readonly marked = signal(false);
  readonly from = signal<Date | null>(march(12));
  readonly until = signal<Date | null>(null);
}

describe('Two inputs in one form field', () => {
  it('are a named group, and each is named by its end', async () => {
    const { root, picker } = await render(SharedField);
    const names = [...root.querySelectorAll('input')].map((it) => it.getAttribute('aria-label'));

    expect(await picker.getLabel()).toBe('Stay');
    expect(names).toEqual(['Start date', 'End date']);
  });

  it('make the form field look required and disabled', async () => {
    const { host, root, settle } = await render(SharedField);
    host.marked.set(true);
    await settle();
    expect(has(root, '.mdc-text-field--disabled .mat-mdc-form-field-required-marker')).toBeTrue();
  });

  it('show a plain value as text, though matInput has an input of that name', async () => {
    const { host, picker } = await render(SharedField);
    expect(await picker.getText('start')).toBe('3/12/2026');

    await picker.enterText('3/20/2026', 'end');
    expect(host.until()).toEqual(march(20));
    expect(await picker.getText('end')).toBe('3/20/2026');
  });

  it('send a click beside them to the empty one, and show the error of either', async () => {
    const { root, picker, settle } = await render(SharedField);
    root.querySelector<HTMLElement>('.mat-mdc-text-field-wrapper')!.click();
    await settle();
    expect(document.activeElement).toBe(root.querySelectorAll('input')[1]);

    await picker.enterText('3/5/2026', 'end');
    expect(root.querySelector('mat-error')?.textContent).toContain('before');
  });
});

@Component({
  imports: [FormField, MatInputModule, SMK_DATEPICKER],
  template: `
    <mat-form-field>
      <input #due="smkFor" matInput [smkFor]="picker" [formField]="form.due" />
      <span smkDatepicker #picker="smkDatepicker" matIconSuffix></span>
      <mat-error>{{ due.error() }}</mat-error>
    </mat-form-field>
  `,
})
class OwnField {
  readonly form = form(signal({ due: null as Date | null }), ({ due }) => required(due));
}

describe("The app's own form field", () => {
  it('has a message whenever Material shows an error, as it does while text is unfinished', async () => {
    const { picker, root } = await render(OwnField);
    await picker.enterText('3/12/2026');
    await picker.type('3/12/202');
    expect(root.querySelector('mat-error')?.textContent).toContain('year');
  });

  it('is no longer marked invalid after a reset', async () => {
    const { host, slot, settle } = await render(OwnField);
    host.form().markAsTouched();
    host.form.due().markAsTouched();
    await settle();
    expect(slot('input').ariaInvalid).toBe('true');

    host.form().reset();
    await settle();
    expect(slot('input').ariaInvalid).not.toBe('true');
  });
});
