import { Component, signal } from '@angular/core';
import { Datepicker } from '../../../templates/picker/datepicker';
import { Timepicker } from '../../../templates/timepicker/timepicker';
import { create } from '../forms/page.fixture';

@Component({
  imports: [Datepicker, Timepicker],
  template: `
    @if (isTime()) {
      <app-timepicker
        [(open)]="open"
        [disabled]="disabled()"
        (openChange)="log.push($event)"
        (opened)="log.push('opened')"
        (closed)="log.push('closed')"
      />
    } @else if (isTime() === false) {
      <app-datepicker
        [(open)]="open"
        [disabled]="disabled()"
        (openChange)="log.push($event)"
        (opened)="log.push('opened')"
        (closed)="log.push('closed')"
      />
    }
  `,
})
class Page {
  readonly isTime = signal<boolean | null>(null);
  readonly open = signal(false);
  readonly disabled = signal(false);
  readonly log: unknown[] = [];
}

for (const isTime of [false, true]) {
  describe(`[(open)] on a ${isTime ? 'time field' : 'date picker'}`, () => {
    async function show(first = false) {
      const { host, root, settle } = create(Page);
      const after = async (act: () => void) => {
        act();
        await settle();
        await settle();
        return { shown: !!root.querySelector(':popover-open'), bound: host.open() };
      };
      host.open.set(first);
      const start = await after(() => host.isTime.set(isTime));
      const toggle = () => root.querySelector<HTMLElement>('[data-slot=trigger]')!.click();
      return { host, start, after, toggle };
    }
    const [OPEN, CLOSED] = [true, false].map((it) => ({ shown: it, bound: it }));

    it('follows the app, and does not echo it', async () => {
      const { host, start, after } = await show();
      expect(start).toEqual(CLOSED);
      expect(await after(() => host.open.set(true))).toEqual(OPEN);
      expect(await after(() => host.open.set(false))).toEqual(CLOSED);
      expect(host.log).toEqual(['opened', 'closed']);
    });

    it('follows the user', async () => {
      const { host, after, toggle } = await show();
      expect(await after(toggle)).toEqual(OPEN);
      expect(await after(toggle)).toEqual(CLOSED);
      expect(host.log).toEqual([true, 'opened', false, 'closed']);
    });

    it('starts open, and opens again after the user closed it', async () => {
      const { host, start, after, toggle } = await show(true);
      expect(start).toEqual(OPEN);
      expect(await after(toggle)).toEqual(CLOSED);
      expect(await after(() => host.open.set(true))).toEqual(OPEN);
    });

    it('tells the app that a disabled one is closed', async () => {
      const { host, after } = await show(true);
      expect(await after(() => host.disabled.set(true))).toEqual(CLOSED);
      expect(await after(() => host.open.set(true))).toEqual(CLOSED);
      expect(await after(() => host.disabled.set(false))).toEqual(CLOSED);
    });
  });
}
