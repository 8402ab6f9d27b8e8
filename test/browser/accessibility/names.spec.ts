import { Component, signal } from '@angular/core';
import { SmkDatepicker, SmkError, SmkInput, SmkTrigger } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { render } from '../forms/page.fixture';

@Component({
  imports: [Datepicker],
  template: `
    <label for="due">Due</label>
    <app-datepicker inputId="due" aria-describedby="hint" [aria-label]="name()" />
    <p id="hint">A working day.</p>
  `,
})
class OutsideLabel {
  readonly name = signal<string | null>(null);
}

@Component({
  imports: [SmkDatepicker, SmkError, SmkInput, SmkTrigger],
  template: `
    <div smkDatepicker>
      <input smkInput aria-describedby="hint" [id]="word()" [placeholder]="word()" />
      <button smkTrigger [aria-label]="word()"></button>
      <p smkError></p>
    </div>
  `,
})
class OwnMarkup {
  readonly word = signal('start');
}

describe('The field', () => {
  it('takes a label from outside the picker', async () => {
    const { root, slot } = await render(OutsideLabel);
    root.querySelector('label')!.click();

    expect(document.activeElement).toBe(slot('input'));
  });

  it("takes the host's aria-label, which the host does not keep", async () => {
    const { host, slot, settle } = await render(OutsideLabel);
    host.name.set('Deadline');
    await settle();

    expect(slot('input').getAttribute('aria-label')).toBe('Deadline');
    expect(slot('datepicker').getAttributeNames().join()).not.toContain('aria-');
  });

  it("is described by the app's hint, and by the error while there is one", async () => {
    const { picker, slot } = await render(OutsideLabel);
    const description = () => slot('input').getAttribute('aria-describedby');
    expect(description()).toBe('hint');

    await picker.enterText('soon');
    expect(description()).toBe(`hint ${slot('error').id}`);
  });

  it('follows what the app binds on its own input and trigger', async () => {
    const { host, slot, settle } = await render(OwnMarkup);
    for (const word of ['start', 'end']) {
      host.word.set(word);
      await settle();
      const { id, placeholder } = slot('input');
      expect([id, placeholder, slot('trigger').ariaLabel]).toEqual([word, word, word]);
    }
    expect(slot('input').getAttribute('aria-describedby')).toBe('hint');
  });
});
