import { FIELDS } from './fields.fixture';
import { CONTROL_PER_RECORD, openRecords, RECORD_BINDINGS } from './record-hosts.fixture';

for (const field of FIELDS) {
  const { early, late, limit } = field;

  for (const [binding, type] of Object.entries(RECORD_BINDINGS)) {
    describe(`A ${field.name} under ${binding}`, () => {
      /** A page whose first record has refused the text of `early`. */
      async function withRefusedText() {
        const page = await openRecords(type, { field });
        await page.app(() => page.host.limits[0].set(limit));
        await page.harness.enterText(early.text);
        page.host.emitted.length = 0;
        return page;
      }

      it('puts refused text into no record when another record is shown', async () => {
        const { host, app } = await withRefusedText();
        await app(() => host.shown.set(1));

        expect([host.read(0), host.read(1)]).toEqual([null, null]);
        expect(host.emitted).toEqual([]);
      });

      it('does not commit refused text when the limit is lifted, and drops its message', async () => {
        const { host, app, harness, text } = await withRefusedText();
        await app(() => host.limits[0].set(null));

        expect(host.read()).toBeNull();
        expect(host.emitted).toEqual([]);
        expect(text()).toBe(early.text);
        expect(await harness.getError()).toBe('Press Enter in this field to confirm it.');
      });

      it('tries refused text again when the user next finishes it', async () => {
        const { host, app, harness, root } = await withRefusedText();
        await app(() => host.limits[0].set(null));
        root.querySelector('input')!.focus();
        await harness.blur();

        expect(host.read()).toEqual(early.value);
        expect(await harness.getError()).toBeNull();
        expect(host.errors() ?? []).toEqual([]);
      });

      it('leaves a value with the app when a limit comes and goes', async () => {
        const { host, app, harness } = await openRecords(type, { field, value: early.value });
        await app(() => host.limits[0].set(limit));
        expect(await harness.is('invalid')).toBe(true);
        await app(() => host.limits[0].set(null));

        expect(await harness.is('invalid')).toBe(false);
        expect(host.read()).toBe(early.value);
        expect(host.emitted).toEqual([]);
      });

      it('shows a date that the app has changed in place and written again', async () => {
        const value = new Date(early.value);
        const { host, app, text, markForCheck } = await openRecords(type, { field, value });
        await app(() => {
          value.setTime(+late.value);
          host.write(value);
          // A signal does not notify of the same object, so the page waits for its next check.
          markForCheck();
        });

        expect(text()).toBe(late.text);
        expect(host.emitted).toEqual([]);
      });

      for (const keysBehind of [1, 2, 4, 20]) {
        it(`leaves typing alone while a store echoes every ${keysBehind} keys`, async () => {
          const page = await openRecords(type, { field, value: early.value, store: true });
          const { host, app, text } = page;
          let keys = 0;
          await page.typeOver(late.text, () => ++keys % keysBehind || host.echo());
          while (host.echoes.length) {
            await app(() => host.echo());
            expect(text()).toBe(late.text);
          }
          await page.harness.blur();

          expect(text()).toBe(late.text);
          expect(host.read()).toEqual(late.value);
        });
      }

      for (const echoesBetween of [0, 1]) {
        it(`leaves typing alone when a store has echoed ${echoesBetween} values of the last edit`, async () => {
          const page = await openRecords(type, { field, value: early.value, store: true });
          const { host, app, text } = page;
          const next = field.other(0);
          await page.typeOver(late.text);
          await page.harness.blur();
          if (echoesBetween) await app(() => host.echo());
          await page.typeOver(next.text, () => host.echo());
          while (host.echoes.length) await app(() => host.echo());

          expect(text()).toBe(next.text);
          expect(host.read()).toEqual(next.value);
        });
      }

      it('replaces the text being edited with a value that is no echo', async () => {
        const page = await openRecords(type, { field, value: early.value, store: true });
        await page.typeOver(field.unfinished, () => page.host.echo());
        await page.app(() => page.host.write(late.value));

        expect(page.text()).toBe(late.text);
      });

      if (binding === '[(value)]') return;

      it('does not take the next record for an echo after a reset', async () => {
        const { host, app, text, typeOver } = await openRecords(type, { field });
        await typeOver('soon');
        await app(() => host.reset!());
        await typeOver(early.text);
        await app(() => host.shown.set(1));

        expect(text()).toBe('');
      });

      it('is cleared by a reset while a store echoes', async () => {
        const page = await openRecords(type, { field, value: early.value, store: true });
        await page.typeOver(field.unfinished, () => page.host.echo());
        await page.app(() => page.host.reset!());

        expect(page.text()).toBe('');
        expect(page.host.errors()).toEqual([]);
      });
    });
  }

  for (const [binding, type] of Object.entries(CONTROL_PER_RECORD)) {
    describe(`A ${field.name} whose ${binding} is swapped for another`, () => {
      it('drops the refused text and its error', async () => {
        const { host, app, harness, text } = await openRecords(type, { field });
        await harness.enterText('soon');
        await app(() => host.shown.set(1));

        expect(text()).toBe('');
        expect(await harness.getError()).toBeNull();
        expect(host.errors()).toEqual([]);
      });

      it('does not finish the text being edited in the new record', async () => {
        const { host, app, harness, typeOver } = await openRecords(type, { field });
        await typeOver(early.text.slice(0, 4));
        await app(() => host.shown.set(1));
        await harness.blur();

        expect([host.read(0), host.read(1)]).toEqual([null, null]);
      });

      it('leaves no error behind in the first record', async () => {
        const { host, app, harness } = await openRecords(type, { field });
        await harness.enterText('soon');
        await app(() => host.shown.set(1));
        expect(host.errors(0)).toEqual([]);

        await app(() => host.shown.set(0));
        expect(host.errors()).toEqual([]);
      });
    });
  }
}
