import { Component, signal, type Type } from '@angular/core';
import { type OpenDateRange, provideDatepicker } from 'smk-datepicker';
import { Datepicker } from '../../../templates/picker/datepicker';
import { END_HOSTS, type EndsHost } from './end-hosts.fixture';
import { BINDINGS, type ControlHost, type FormHost, FORMS, START } from './form-hosts.fixture';
import { render } from './page.fixture';
import { KINDS, march } from './samples.fixture';

const OPEN = provideDatepicker({ openRange: true });
const kind = KINDS.find(({ mode }) => mode === 'range');
const start = (more: object = {}) => ({ provide: START, useValue: { kind, ...more } });

for (const [name, type] of Object.entries<Type<FormHost>>(BINDINGS)) {
  describe(`An open range under ${name}`, () => {
    it('is typed', async () => {
      const { host, picker } = await render(type, OPEN, start());
      await picker.enterText('until 3/12/2026');
      expect(host.read()).toEqual({ start: null, end: march(12) });
    });

    it('is shown when the app writes it, and not echoed', async () => {
      const { host, picker, settle } = await render(type, OPEN, start());
      host.write({ start: null, end: march(12) });
      await settle();
      expect(await picker.getText()).toBe('Until 3/12/2026');
      expect(host.changes).toEqual([]);
    });
  });
}

for (const [name, type] of Object.entries<Type<ControlHost>>(FORMS)) {
  describe(`An open range that ${name} writes`, () => {
    it('is shown, and satisfies `required`', async () => {
      const value = { start: march(12), end: null };
      const { host, picker } = await render(type, OPEN, start({ value, required: true }));
      expect(await picker.getText()).toBe('From 3/12/2026');
      expect(host.status()).toEqual({ dirty: false, touched: false, errors: [] });
    });
  });
}

for (const [name, type] of Object.entries<Type<EndsHost>>(END_HOSTS)) {
  describe(`An open range with a control for each end under ${name},`, () => {
    async function renderEnds(options = {}) {
      const page = await render(type, OPEN, provideDatepicker(options));
      const errors = () => [page.host.status('start').errors, page.host.status('end').errors];
      return { ...page, errors };
    }

    it('is valid with one end typed, also if the picker is required', async () => {
      const { host, picker, errors } = await renderEnds({ required: true });
      await picker.enterText('3/20/2026', 'end');
      await picker.blur('start');
      expect(host.read()).toEqual([null, march(20)]);
      expect(errors()).toEqual([[], []]);
      expect(await picker.getError()).toBeNull();
    });

    it('misses the end that may not be open', async () => {
      const { picker, errors } = await renderEnds({ openRange: 'end' });
      await picker.enterText('3/20/2026', 'end');
      expect(errors()).toEqual([['smkRange'], []]);
    });

    it('waits for its end where it would be too long', async () => {
      const { host, picker, errors } = await renderEnds({ maxRangeLength: 7 });
      await picker.enterText('3/20/2026', 'start');
      expect(errors()).toEqual([[], ['smkRange']]);
      await picker.enterText('3/22/2026', 'end');
      expect(host.read()).toEqual([march(20), march(22)]);
      expect(errors()).toEqual([[], []]);
    });

    it('has the error of its one date on that control only', async () => {
      const { host, settle, errors } = await renderEnds();
      host.write(march(1), null);
      await settle();
      expect(errors()).toEqual([['smkMin'], []]);
    });
  });
}

@Component({
  imports: [Datepicker],
  template: `
    <form>
      <app-datepicker
        mode="range"
        openRange
        splitFields
        required
        name="period"
        [(start)]="start"
        [(end)]="end"
        (valueChange)="changes.push($event)"
      />
    </form>
  `,
})
class TwoSignals {
  readonly start = signal<Date | null>(march(1));
  readonly end = signal<Date | null>(march(3));
  readonly changes: (OpenDateRange | null)[] = [];
}

describe('An open range in two signals', () => {
  it('empties the end that a pick leaves open', async () => {
    const { host, picker } = await render(TwoSignals);
    await picker.pickUntil('2026-03-12');
    expect([host.start(), host.end()]).toEqual([null, march(12)]);
    expect(await picker.getText('start')).toBe('');
  });

  it('is emitted as its ends are emptied', async () => {
    const { host, picker } = await render(TwoSignals);
    await picker.enterText('', 'end');
    await picker.enterText('', 'start');
    expect(host.changes).toEqual([{ start: march(1), end: null }, null]);
  });

  it('is submitted by a plain form', async () => {
    const { picker, root } = await render(TwoSignals);
    await picker.pickFrom('2026-03-12');
    const form = root.querySelector('form')!;
    expect(form.checkValidity()).toBeTrue();
    expect(new FormData(form).get('period')).toBe('2026-03-12/..');
  });
});
