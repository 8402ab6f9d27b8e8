import { Component, signal } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { SmkDatepicker, SmkInput, SmkInputControl } from 'smk-datepicker';
import { DatepickerHarness } from 'smk-datepicker/testing';
import { Datepicker } from '../../../templates/picker/datepicker';
import { create, render } from './page.fixture';
import { march } from './samples.fixture';

@Component({
  imports: [Datepicker, ReactiveFormsModule],
  template: `
    <output>{{ due().status }}</output>
    <app-datepicker [formControl]="due()" [minDate]="minDate()" />
    @if (twice()) {
      <app-datepicker [formControl]="due()" />
    }
  `,
})
class Page {
  readonly due = signal(new FormControl<Date | null>(march(12)));
  readonly minDate = signal<string | null>(null);
  readonly twice = signal(false);
}

@Component({
  imports: [SmkDatepicker, SmkInput, SmkInputControl, ReactiveFormsModule],
  template: `
    <div smkDatepicker>
      @if (shown()) {
        <input smkInput [formControl]="due" />
      }
    </div>
  `,
})
class PassingInput {
  readonly due = new FormControl<Date | null>({ value: march(12), disabled: true });
  readonly shown = signal(true);
}

describe('A picker in a reactive form', () => {
  it('emits no value as it starts, even an invalid one', async () => {
    const { host, settle } = create(Page);
    const emitted = jasmine.createSpy();
    host.minDate.set('2026-03-20');
    host.due().valueChanges.subscribe(emitted);
    await settle();

    expect(host.due().errors).toEqual({
      smkMin: jasmine.objectContaining({ message: 'Choose 3/20/2026 or later.' }),
    });
    expect(emitted).not.toHaveBeenCalled();
  });

  it('has the page drawn again when a new rule makes the control invalid', async () => {
    const { host, root, settle } = await render(Page);
    host.minDate.set('2026-03-20');
    await settle();

    expect(root.querySelector('output')!.textContent).toBe('INVALID');
  });

  it("shows the message of the app's own validator, or else a general one", async () => {
    const { host, picker } = await render(Page);
    host.due().markAsTouched();
    host.due().setErrors({ taken: { message: 'That day is taken.' } });
    expect(await picker.getError()).toBe('That day is taken.');

    host.due().setErrors({ taken: true });
    expect(await picker.getError()).toBe('This value is not valid.');
  });

  it('follows writes that emit no event', async () => {
    const { host, picker } = await render(Page);
    host.due().setValue(march(23), { emitEvent: false });
    host.due().disable({ emitEvent: false });

    expect(await picker.getText()).toBe('3/23/2026');
    expect(await picker.is('disabled')).toBe(true);
  });

  it('keeps the text while the app writes each edit back', async () => {
    const { host, picker } = await render(Page);
    const due = host.due();
    due.valueChanges.subscribe((date) =>
      due.setValue(date && new Date(date), { emitEvent: false }),
    );
    await picker.type('03/23/2026');

    expect(await picker.getText()).toBe('03/23/2026');
    expect(due.value).toEqual(march(23));
  });

  it('clears unreadable text on setValue(null)', async () => {
    const { host, picker } = await render(Page);
    await picker.enterText('soon');
    host.due().setValue(null);

    expect(await picker.getText()).toBe('');
    expect(host.due().valid).toBe(true);
  });

  it('moves to another control, and leaves the first alone', async () => {
    const { host, picker } = await render(Page);
    const first = host.due();
    host.due.set(new FormControl(march(23)));
    expect(await picker.getText()).toBe('3/23/2026');

    await picker.pick('2026-03-25');
    expect([first.value, host.due().value]).toEqual([march(12), march(25)]);
  });

  it('agrees with a second picker on the same control', async () => {
    const { host, loader } = await render(Page);
    host.twice.set(true);
    const [first, second] = await loader.getAllHarnesses(DatepickerHarness);

    await first.pick('2026-03-23');
    expect(await second.getText()).toBe('3/23/2026');
    await second.enterText('3/25/2026');
    expect(await first.getText()).toBe('3/25/2026');
  });

  it('lets go of a control whose input is removed, and takes it up again', async () => {
    const { host, picker } = await render(PassingInput);
    host.shown.set(false);
    expect(await picker.is('disabled')).toBe(false);

    host.shown.set(true);
    expect(await picker.is('disabled')).toBe(true);
    expect(await picker.getText()).toBe('3/12/2026');
  });
});
