import { Component, signal } from '@angular/core';
import { FormArray, FormControl, FormGroup, ReactiveFormsModule } from '@angular/forms';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { DATE_PICKER, type Field, FIELDS, plainSpaces } from './fields.fixture';
import { create } from './page.fixture';

const newRow = () => new FormGroup({ due: new FormControl<Date | null>(null) });

/** Rows that are tracked by place, so that a field gets another control when they move. */
@Component({
  imports: [Datepicker, Timepicker, ReactiveFormsModule],
  template: `
    @for (row of shown(); track $index) {
      <div [formGroup]="row">
        @if (isDate()) {
          <app-datepicker formControlName="due" />
        } @else {
          <app-timepicker formControlName="due" />
        }
      </div>
    }
  `,
})
class Rows {
  readonly isDate = signal(true);
  readonly rows = [newRow(), newRow()];
  readonly form = new FormArray(this.rows);
  readonly shown = signal(this.rows);
}

async function open(field: Field) {
  const page = create(Rows);
  const { form, isDate, rows } = page.host;
  isDate.set(field === DATE_PICKER);
  // With a listener, any write may be a store's echo.
  form.valueChanges.subscribe();
  await page.settle();
  return { ...page, form, due: rows[0].controls.due, harness: await field.harness(page.loader) };
}

for (const field of FIELDS) {
  describe(`A ${field.name} in a reactive form`, () => {
    it('keeps its text when an autosave marks the form pristine and writes it back', async () => {
      const { form, harness } = await open(field);
      await harness.type(field.unfinished);
      form.markAsPristine();
      form.patchValue(form.value, { emitEvent: false });

      expect(await harness.getText()).toBe(field.unfinished);
    });

    for (const emitEvent of [true, false]) {
      it(`is empty and valid at once after a reset with emitEvent: ${emitEvent}`, async () => {
        const { form, harness } = await open(field);
        await harness.type('soon');
        form.reset(undefined, { emitEvent });

        expect(form.valid).toBe(true);
        expect(await harness.getText()).toBe('');
      });
    }

    for (const [change, places] of Object.entries({ moves: [1, 0], 'is hidden': [] })) {
      it(`leaves no error on the form when the row with refused text ${change}`, async () => {
        const { host, form, harness, settle, root } = await open(field);
        await harness.enterText('soon');
        host.shown.set(places.map((place) => host.rows[place]));
        await settle();

        expect(form.valid).toBe(true);
        expect(root.querySelector('[data-invalid]')).toBeNull();
      });
    }

    if (field !== DATE_PICKER) return;

    it('lets the app undo an edit, back to a date that the user entered a while ago', async () => {
      const { due, harness } = await open(field);
      await harness.enterText(field.early.text);
      spyOn(Date, 'now').and.returnValue(+new Date() + 6000);
      await harness.type('/');
      due.setValue(field.early.value);

      expect(plainSpaces(await harness.getText())).toBe(field.early.text);
    });
  });
}
