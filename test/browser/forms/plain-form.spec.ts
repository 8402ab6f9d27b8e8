import { Component, inject, signal } from '@angular/core';
import { Datepicker } from '../../../templates/picker/datepicker';
import { START, type Start } from './form-hosts.fixture';
import { render } from './page.fixture';
import { KINDS, SINGLE, type Value } from './samples.fixture';

@Component({
  imports: [Datepicker],
  template: `
    <form #form (submit)="$event.preventDefault(); submitted(form)">
      <app-datepicker
        name="due"
        [mode]="start.kind.mode"
        [time]="start.kind.time"
        [required]="start.required"
        [disabled]="start.disabled"
        [(value)]="due"
      />
    </form>
  `,
})
class Page {
  protected readonly start = inject(START);
  readonly due = signal((this.start.value ?? null) as Value);
  readonly sent: unknown[] = [];

  protected submitted(form: HTMLFormElement): void {
    this.sent.push(Object.fromEntries(new FormData(form)));
  }
}

async function open(start: Start) {
  const page = await render(Page, { provide: START, useValue: start });
  return { ...page, form: page.root.querySelector('form')! };
}

for (const kind of KINDS) {
  describe(`A plain form with ${kind.name}`, () => {
    const { early, late } = kind;

    it('submits ISO text, and an empty one for no value', async () => {
      const { host, picker, form } = await open({ kind });
      form.requestSubmit();
      await picker.enterText(early.text);
      form.requestSubmit();

      expect(host.sent).toEqual([{ due: '' }, { due: early.iso }]);
    });

    it('resets to the first value, also from unreadable text', async () => {
      const { host, picker, form } = await open({ kind, value: early.value });
      for (const text of [late.text, 'soon']) {
        await picker.enterText(text);
        form.reset();
        expect([await picker.getText(), await picker.getError()]).toEqual([early.text, null]);
        expect(host.due()).toEqual(early.value);
        expect<unknown>(new FormData(form).get('due')).toEqual(early.iso);
      }
    });

    it('blocks the submit of a missing value, says why, and focuses the field', async () => {
      const { host, picker, form } = await open({ kind, required: true });
      form.requestSubmit();

      expect(host.sent).toEqual([]);
      expect(await picker.getError()).toBe('This field is required.');
      expect(await picker.isFocused()).toBe(true);
    });
  });
}

describe('A plain form', () => {
  const kind = SINGLE;

  it('submits the date that Enter completes', async () => {
    const { host, input, settle, submitByEnter } = await open({ kind, required: true });
    input('mar 20');
    await settle();
    submitByEnter();

    expect(host.sent).toEqual([{ due: '2026-03-20' }]);
  });

  it('blocks the submit of unreadable text', async () => {
    const { host, picker, form } = await open({ kind });
    await picker.enterText('soon');
    form.requestSubmit();

    expect(host.sent).toEqual([]);
  });

  it('leaves out a disabled picker', async () => {
    const { host, form } = await open({ kind, disabled: true, required: true });
    form.requestSubmit();

    expect(host.sent).toEqual([{}]);
  });

  it('keeps the value when the reset is cancelled', async () => {
    const { picker, form } = await open({ kind });
    await picker.enterText(kind.early.text);
    form.addEventListener('reset', (event) => event.preventDefault(), true);
    form.reset();

    expect(await picker.getText()).toBe(kind.early.text);
  });
});
