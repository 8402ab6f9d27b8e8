// What the speech that `npm run test:orca` checks depends on.
import { TestKey } from '@angular/cdk/testing';
import { Component, signal } from '@angular/core';
import { SmkSpoken } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { render } from '../forms/page.fixture';
import { renderPicker } from '../picker-page.fixture';

@Component({
  imports: [Datepicker, SmkSpoken],
  template: `
    <app-datepicker label="Night" inline [dayTemplate]="day" />
    <ng-template #day let-cell>
      {{ cell.text }}
      @if (showsPrices()) {
        <small smkSpoken>€{{ 100 + +cell.text }}</small>
      }
    </ng-template>
  `,
})
class Prices {
  readonly showsPrices = signal(true);
}

const cellOf = (day: string) => document.querySelector<HTMLElement>(`[data-date="${day}"]`)!;
const descriptionOf = (element: Element) => element.getAttribute('aria-description');

describe('For a screen reader, a day', () => {
  it('holds an element with a role while it has the focus, so that its name is spoken', async () => {
    const { picker, root } = await renderPicker();
    await (await picker.open()).pressKey(TestKey.RIGHT_ARROW);

    const marks = Array.from(root.querySelectorAll('[role=gridcell] [role]'));
    expect(marks.map((mark) => mark.parentElement)).toEqual([cellOf('2026-03-11')]);
    expect(marks[0].getBoundingClientRect().width).toBe(0);
  });

  it('is described as today and as selected, before its holiday', async () => {
    const { change } = await renderPicker({ inline: true, value: new Date(2026, 2, 12) });
    expect(descriptionOf(cellOf('2026-03-10'))).toBe('Today');
    expect(descriptionOf(cellOf('2026-03-11'))).toBeNull();
    expect(descriptionOf(cellOf('2026-03-12'))).toBe('Selected');

    await change({
      value: new Date(2026, 2, 10),
      holidays: [{ date: '2026-03-10', name: 'Fair' }],
    });
    expect(descriptionOf(cellOf('2026-03-10'))).toBe('Today, Selected, Fair');
  });

  it('is not described as selected right after the key whose pick is announced', async () => {
    const { picker } = await renderPicker({ mode: 'multiple' });
    const calendar = await picker.open();
    await calendar.pressKey(TestKey.RIGHT_ARROW);
    await calendar.pressKey(TestKey.ENTER);
    expect(descriptionOf(cellOf('2026-03-11'))).toBeNull();

    await calendar.pressKey(TestKey.RIGHT_ARROW);
    expect(descriptionOf(cellOf('2026-03-11'))).toBe('Selected');
  });

  it('keeps its row when a key leads from a sixth week to a month of five', async () => {
    const { picker } = await renderPicker({ value: new Date(2028, 0, 31) });
    const calendar = await picker.open();
    const [row, body] = ['tr', 'tbody'].map((name) => document.activeElement!.closest(name)!);
    await calendar.pressKey(TestKey.DOWN_ARROW);
    expect(document.activeElement).toBe(cellOf('2028-02-07'));
    expect(row.isConnected).toBeTrue();
    expect(row.textContent.trim()).toBe('');

    await calendar.next();
    expect(body.children.length).toBe(5);
  });

  for (const [browser, userAgent, state] of [
    ['Firefox on Linux', 'Mozilla/5.0 (X11; Linux x86_64) Gecko/20100101 Firefox/140.0', null],
    ['another browser', 'Mozilla/5.0 (Windows NT 10.0) Gecko/20100101 Firefox/140.0', 'true'],
  ] as const) {
    it(`has aria-selected ${state} in ${browser}, while keys are on another day`, async () => {
      spyOnProperty(navigator, 'userAgent').and.returnValue(userAgent);
      const { picker, settle } = await renderPicker({ value: new Date(2026, 2, 12) });
      await (await picker.open()).pressKey(TestKey.RIGHT_ARROW);
      const selected = cellOf('2026-03-12');
      expect(selected.getAttribute('aria-selected')).toBe(state);
      expect(selected.hasAttribute('data-selected')).toBeTrue();

      selected.dispatchEvent(new PointerEvent('pointerdown', { bubbles: true }));
      await settle();
      expect(selected.getAttribute('aria-selected')).toBe('true');
    });
  }

  it('is named by its date and then by its smkSpoken parts, while it has any', async () => {
    const { host, settle } = await render(Prices);
    const cell = cellOf('2026-03-12');
    const [self, part] = cell.getAttribute('aria-labelledby')!.split(' ');
    expect(self).toBe(cell.id);
    expect(document.getElementById(part)!.textContent).toBe('€112');

    host.showsPrices.set(false);
    await settle();
    expect(cell.hasAttribute('aria-labelledby')).toBeFalse();
  });
});

describe('For a screen reader, the field', () => {
  it('is described by its format only where no placeholder says it', async () => {
    const { change, slot } = await renderPicker();
    expect(descriptionOf(slot('input'))).toBeNull();

    await change({ value: new Date(2026, 2, 12) });
    expect(descriptionOf(slot('input'))).toBe('MM/DD/YYYY');

    await change({ value: null, openOnFocus: true });
    expect(descriptionOf(slot('input'))).toBe('MM/DD/YYYY');
  });
});
