import { Component, signal, type Type } from '@angular/core';
import { FormControl, ReactiveFormsModule } from '@angular/forms';
import { SmkEndControl } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { END_HOSTS, type EndsHost } from './end-hosts.fixture';
import { render } from './page.fixture';
import { march } from './samples.fixture';

const UNUSED = { dirty: false, touched: false, errors: [] };

for (const [name, type] of Object.entries<Type<EndsHost>>(END_HOSTS)) {
  describe(`A control for each end under ${name},`, () => {
    async function renderFilled() {
      const page = await render(type);
      page.host.write(march(12), march(14));
      await page.settle();
      page.host.emitted.length = 0;
      const errors = () => [page.host.status('start').errors, page.host.status('end').errors];
      return { ...page, errors };
    }

    it('shows what the app writes, and leaves the controls pristine', async () => {
      const { host, picker } = await renderFilled();
      expect([await picker.getText('start'), await picker.getText('end')]).toEqual([
        '3/12/2026',
        '3/14/2026',
      ]);
      expect([host.status('start'), host.status('end')]).toEqual([UNUSED, UNUSED]);
      expect((await (await picker.open()).getDates('in-range')).length).toBe(3);
    });

    it('gives dirty, touched and an error only to the end that was typed in', async () => {
      const { host, picker } = await renderFilled();
      await picker.enterText('3/2/2026', 'start');

      expect(host.status('start')).toEqual({ dirty: true, touched: true, errors: ['smkMin'] });
      expect(host.status('end')).toEqual(UNUSED);
      expect(host.read()).toEqual([null, march(14)]);
      expect(await picker.getError()).toContain('or later');
    });

    it('gives an order error to the end that was edited', async () => {
      const { picker, errors } = await renderFilled();
      await picker.enterText('3/20/2026', 'start');
      expect(errors()).toEqual([['smkRange'], []]);

      await picker.enterText('3/12/2026', 'start');
      await picker.enterText('3/5/2026', 'end');
      expect(errors()).toEqual([[], ['smkRange']]);
    });

    it('takes a refused start once the end makes room for it', async () => {
      const { host, picker, errors } = await renderFilled();
      await picker.enterText('3/20/2026', 'start');
      await picker.enterText('3/25/2026', 'end');

      expect(host.read()).toEqual([march(20), march(25)]);
      expect(errors()).toEqual([[], []]);
    });

    it('keeps a start that is typed first, and misses the end', async () => {
      const { host, picker } = await render(type);
      await picker.enterText('3/20/2026', 'start');
      expect(host.read()).toEqual([march(20), null]);
      expect(host.status('end').errors).toEqual(['smkRange']);
      expect(await picker.getError()).toBeNull();

      await picker.enterText('3/25/2026', 'end');
      expect(host.status('end').errors).toEqual([]);
    });

    it('sets both ends by a pick, with nothing invalid or half new between', async () => {
      const { host, picker } = await renderFilled();
      await picker.pick('2026-03-20', '2026-03-25');

      expect(host.emitted.length).toBeGreaterThan(0);
      for (const state of host.emitted) {
        expect(state).toEqual({ valid: true, start: march(20), end: march(25) });
      }
      const used = { dirty: true, touched: true, errors: [] };
      expect([host.status('start'), host.status('end')]).toEqual([used, used]);
    });

    it('sets both ends by a preset, over refused text', async () => {
      const { host, picker, root, settle } = await renderFilled();
      await picker.enterText('soon', 'end');
      await picker.open();
      host.emitted.length = 0;
      root.querySelector<HTMLElement>('[data-slot=preset]')!.click();
      await settle();

      expect(host.read()).toEqual([new Date(2026, 3, 1), new Date(2026, 3, 30)]);
      expect(host.emitted.filter(({ valid }) => !valid)).toEqual([]);
      expect(await picker.getText('end')).toBe('4/30/2026');
    });

    it('finds a reversed range that the app wrote, and leaves it as it is', async () => {
      const { host, settle, errors } = await renderFilled();
      host.write(march(20), march(14));
      await settle();
      expect(errors()).toEqual([[], ['smkRange']]);
      expect(host.read()).toEqual([march(20), march(14)]);

      host.write(march(20), march(22));
      await settle();
      expect(errors()).toEqual([[], []]);
    });
  });
}

@Component({
  imports: [Datepicker],
  template: `<app-datepicker
    mode="range"
    [splitFields]="split()"
    [(start)]="from"
    [(end)]="until"
  />`,
})
class TwoSignals {
  readonly split = signal(true);
  readonly from = signal<Date | null>(march(12));
  readonly until = signal<Date | null>(march(14));
}

describe('[(start)] and [(end)]', () => {
  it('show two signals, and set both by a pick', async () => {
    const { host, picker } = await render(TwoSignals);
    expect(await picker.getText('end')).toBe('3/14/2026');

    await picker.pick('2026-03-20', '2026-03-25');
    expect([host.from(), host.until()]).toEqual([march(20), march(25)]);
  });

  it('change only the end that is typed in', async () => {
    const { host, picker } = await render(TwoSignals);
    const from = host.from();
    await picker.enterText('3/30/2026', 'end');

    expect(host.from()).toBe(from);
    expect(host.until()).toEqual(march(30));
  });

  it('work with one field for both ends, and are both cleared', async () => {
    const { host, picker } = await render(TwoSignals);
    host.split.set(false);
    await picker.enterText('3/20/2026 - 3/22/2026');
    expect([host.from(), host.until()]).toEqual([march(20), march(22)]);

    host.until.set(march(28));
    expect(await picker.getText()).toBe('3/20/2026 – 3/28/2026');
    await picker.clear();
    expect([host.from(), host.until()]).toEqual([null, null]);
  });
});

@Component({
  imports: [Datepicker, ReactiveFormsModule, SmkEndControl],
  template: `
    <app-datepicker mode="range" [splitFields]="split()">
      <smk-start [formControl]="from" />
      <smk-end [formControl]="until" />
    </app-datepicker>
  `,
})
class OnBlur {
  readonly split = signal(true);
  readonly from = new FormControl<Date | null>(null, { updateOn: 'blur' });
  readonly until = new FormControl<Date | null>(null, { updateOn: 'blur' });
}

describe('A control for each end that updates on blur', () => {
  it('gets a refused end once the start makes room for it', async () => {
    const { host, picker } = await render(OnBlur);
    await picker.enterText('3/10/2026', 'start');
    await picker.enterText('3/5/2026', 'end');
    await picker.enterText('3/1/2026', 'start');

    expect([host.from.value, host.until.value]).toEqual([march(1), march(5)]);
    expect(host.until.errors).toBeNull();
  });

  it('is dirty after text for both ends was refused', async () => {
    const { host, picker } = await render(OnBlur);
    host.split.set(false);
    await picker.enterText('soon');
    expect([host.from.dirty, host.until.dirty]).toEqual([true, true]);
  });
});
