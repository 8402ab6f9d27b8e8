import { ErrorHandler, type Type } from '@angular/core';
import { BINDINGS, type FormHost, START, type Start } from './form-hosts.fixture';
import { create, render } from './page.fixture';
import { KINDS, march, SINGLE } from './samples.fixture';

for (const [name, type] of Object.entries<Type<FormHost>>(BINDINGS)) {
  for (const kind of KINDS) {
    describe(`${name} with ${kind.name}`, () => {
      const { early, late } = kind;
      const start = (options?: Partial<Start>) => ({
        provide: START,
        useValue: { kind, ...options },
      });

      it('shows the first value and a written one, and reports no change', async () => {
        const { host, picker, settle } = await render(type, start({ value: early.value }));
        expect(await picker.getText()).toBe(early.text);

        host.write(late.value);
        await settle();
        expect(await picker.getText()).toBe(late.text);
        expect(host.read()).toBe(late.value);
        expect(host.changes).toEqual([]);
      });

      it('shows a value that was written before the first change detection', async () => {
        const { host, slot, settle } = create(type, start());
        host.write(early.value);
        await settle();

        expect(slot('input').value).toBe(early.text);
        expect(slot('error').textContent).toBe('');
      });

      it('gives the app what is picked, with one change for each whole value', async () => {
        const { host, picker } = await render(type, start());
        await picker.pick(...early.clicks);

        expect(host.read()).toEqual(early.clicked ?? early.value);
        expect(host.changes.length).toBe(kind.mode === 'multiple' ? early.clicks.length : 1);
        expect(await picker.getText()).toContain(early.text.split(' 2:30')[0]);
      });

      it('gives the app what is typed, and leaves each keystroke as it is', async () => {
        const { host, slot, input, settle } = await render(type, start({ value: early.value }));
        for (let length = 1; length <= late.text.length; length++) {
          input(late.text.slice(0, length));
          await settle();
          expect(slot('input').value).toBe(late.text.slice(0, length));
        }
        expect(host.read()).toEqual(late.value);
      });

      it('keeps unreadable text, and names its fault rather than "required"', async () => {
        const { host, picker } = await render(type, start({ value: early.value, required: true }));
        await picker.enterText('11/31/2026');

        expect(await picker.getText()).toBe('11/31/2026');
        expect(host.read()).toBeNull();
        expect(await picker.getError()).toContain('30 days');
      });

      it('replaces unreadable text with a value that the app writes', async () => {
        const { host, picker, settle } = await render(type, start());
        await picker.enterText('soon');
        host.write(late.value);
        await settle();

        expect(await picker.getText()).toBe(late.text);
        expect(await picker.getError()).toBeNull();
      });

      it('is null with no error once the text is deleted, and can pick again', async () => {
        const { host, picker } = await render(type, start({ value: early.value }));
        await picker.enterText('');
        expect(host.read()).toBeNull();
        expect(await picker.getError()).toBeNull();

        await picker.pick(...late.clicks);
        expect(host.read()).toEqual(late.clicked ?? late.value);
      });

      it('says that a value is required only after a visit', async () => {
        const { picker, slot } = await render(type, start({ required: true }));
        expect(slot('input').getAttribute('aria-required')).toBe('true');
        expect(await picker.getError()).toBeNull();

        await picker.enterText('');
        expect(await picker.getError()).toBe('This field is required.');
      });

      it('can be created disabled, enabled later, and disabled while open', async () => {
        const { host, picker, slot, settle } = await render(type, start({ disabled: true }));
        const locks = () => [slot('input').disabled, slot('trigger').disabled];
        expect(locks()).toEqual([true, true]);

        host.setDisabled(false);
        await settle();
        expect(locks()).toEqual([false, false]);

        await picker.open();
        host.setDisabled(true);
        await settle();
        expect(locks()).toEqual([true, true]);
        expect(await picker.isOpen()).toBe(false);
      });

      it('keeps the value, and shows an error, when minDate moves past it', async () => {
        const { host, picker } = await render(type, start({ value: early.value }));
        host.minDate.set('2026-03-20');

        expect(await picker.getError()).toContain('or later');
        expect(host.read()).toBe(early.value);
        expect(host.changes).toEqual([]);
      });

      it('is empty for each blank', async () => {
        const { host, picker, settle } = await render(type, start());
        // Signal Forms drop a field whose value is undefined.
        for (const blank of name.includes('formField') ? ['', null] : ['', null, undefined]) {
          host.write(early.value);
          await settle();
          host.write(blank);
          await settle();
          expect([await picker.getText(), await picker.getError()]).toEqual(['', null]);
        }
        expect(host.changes).toEqual([]);
      });

      it('reports what is not a value, leaves it with the app, and lets the user replace it', async () => {
        const handleError = jasmine.createSpy<(error: Error) => void>();
        const { host, picker, settle } = await render(type, start(), {
          provide: ErrorHandler,
          useValue: { handleError },
        });
        for (const bad of [new Date(NaN), NaN, 'tomorrow', { from: march(1) }]) {
          handleError.calls.reset();
          host.write(bad);
          await settle();
          expect(await picker.getError()).toBe('The stored value cannot be shown as a date.');
          expect(handleError.calls.mostRecent().args[0].message).toContain(`"${kind.mode}" mode`);
          expect(Object.is(host.read(), bad)).toBe(true);
        }

        await picker.pick(...early.clicks);
        expect(host.read()).toEqual(early.clicked ?? early.value);
        expect(await picker.getError()).toBeNull();
      });
    });
  }

  describe(`Typing under ${name}`, () => {
    const start = (value?: Date) => ({ provide: START, useValue: { kind: SINGLE, value } });

    it('leaves the text alone while its first character is replaced', async () => {
      const { host, slot, input, settle } = await render(type, start(new Date(2025, 0, 1)));
      input('/1/2025');
      await settle();
      expect(slot('input').value).toBe('/1/2025');

      input('2/1/2025');
      expect(host.read()).toEqual(new Date(2025, 1, 1));
    });

    it('gives the submit handler the date that Enter completes', async () => {
      const { host, input, settle, submitByEnter } = await render(type, start());
      const seen: unknown[] = [];
      host.onSubmit = () => seen.push(host.read());
      input('mar 20');
      await settle();
      submitByEnter();

      expect(seen).toEqual([march(20)]);
    });

    it('reads nothing until an input method has finished', async () => {
      const { host, slot, input, settle } = await render(type, start(march(12)));
      input('３/２０/２０２６', { isComposing: true });
      await settle();
      expect(host.changes).toEqual([]);
      expect(slot('input').value).toBe('３/２０/２０２６');

      slot('input').dispatchEvent(new CompositionEvent('compositionend', { bubbles: true }));
      expect(host.read()).toEqual(march(20));
    });
  });
}
