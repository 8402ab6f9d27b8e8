import type { Type } from '@angular/core';
import { CLASSIC_FORMS, type ControlHost, FORMS, START, type Start } from './form-hosts.fixture';
import { render } from './page.fixture';
import { KINDS } from './samples.fixture';

const PRISTINE = { dirty: false, touched: false, errors: [] };

for (const [name, type] of Object.entries<Type<ControlHost>>(FORMS)) {
  for (const kind of KINDS) {
    describe(`The control of ${name} with ${kind.name}`, () => {
      const { early, late } = kind;
      const open = (options?: Partial<Start>) =>
        render(type, { provide: START, useValue: { kind, ...options } });

      it('stays pristine and untouched through the values of the app', async () => {
        const { host, settle } = await open({ value: early.value });
        expect(host.status()).toEqual(PRISTINE);

        host.write(late.value);
        await settle();
        expect(host.status()).toEqual(PRISTINE);
      });

      it('is untouched while the popup is open, and dirty and touched after a pick', async () => {
        const { host, picker, slot } = await open();
        slot('input').focus();
        await picker.open();
        expect(host.status()).toEqual(PRISTINE);

        await picker.pick(...early.clicks);
        await picker.close();
        expect(host.status()).toEqual({ dirty: true, touched: true, errors: [] });
      });

      it('has smkParse for unreadable text, until that is deleted', async () => {
        const { host, picker } = await open();
        await picker.enterText('soon');
        expect(host.status()).toEqual({ dirty: true, touched: true, errors: ['smkParse'] });

        await picker.enterText('');
        expect(host.status().errors).toEqual([]);
      });

      it('is invalid by the time that Enter submits a refused date', async () => {
        const { host, input, settle, submitByEnter } = await open();
        host.minDate.set('2026-03-20');
        await settle();
        const seen: unknown[] = [];
        host.onSubmit = () => seen.push(host.read(), host.status().errors);
        input(early.text);
        submitByEnter();

        expect(seen).toEqual([null, ['smkMin']]);
      });

      it('clears unreadable text on a reset, although the value was null already', async () => {
        const { host, picker, settle } = await open();
        for (const enter of ['enterText', 'type'] as const) {
          await picker[enter]('soon');
          host.reset();
          await settle();
          expect([await picker.getText(), await picker.getError()]).toEqual(['', null]);
          expect(host.status()).toEqual(PRISTINE);
        }
      });

      it('is empty when the submit handler resets the form', async () => {
        const { host, picker, input, settle, submitByEnter } = await open({ required: true });
        host.onSubmit = () => host.reset();
        input(early.text);
        submitByEnter();
        await settle();

        expect([await picker.getText(), await picker.getError()]).toEqual(['', null]);
        expect(host.read()).toBeNull();
      });

      it('follows minDate at once, in both directions, and stays pristine', async () => {
        const { host, slot, settle } = await open({ value: early.value });
        host.minDate.set('2026-03-20');
        await settle();
        expect(host.status()).toEqual({ ...PRISTINE, errors: ['smkMin'] });
        expect(slot('input').getAttribute('aria-invalid')).toBe('true');

        host.minDate.set(null);
        await settle();
        expect(host.status()).toEqual(PRISTINE);
      });

      it('shows "required" when the app marks it touched', async () => {
        const { host, picker } = await open({ required: true });
        host.touch();

        expect(await picker.getError()).toBe('This field is required.');
        expect(host.status().errors).toEqual(['required']);
      });

      if (!(name in CLASSIC_FORMS)) return;

      it('under updateOn "blur", takes the last pick when the popup closes', async () => {
        const { host, picker, slot } = await open({ updateOn: 'blur' });
        slot('input').focus();
        await picker.type(early.text);
        await picker.open();
        expect(host.read()).toBeNull();
        await picker.close();
        expect(host.read()).toEqual(early.value);

        await picker.type('');
        await picker.pick(...late.clicks);
        await picker.close();
        expect(host.read()).toEqual(late.clicked ?? late.value);
      });

      it('under updateOn "blur", is invalid only once the field is left', async () => {
        const { host, picker } = await open({ updateOn: 'blur', value: early.value });
        await picker.type('soon');
        expect(host.status()).toEqual(PRISTINE);
        expect(host.read()).toBe(early.value);

        await picker.blur();
        expect(host.status().errors).toEqual(['smkParse']);
        expect(host.read()).toBeNull();
      });

      it('under updateOn "submit", holds the value until then', async () => {
        const { host, picker, submitByEnter } = await open({ updateOn: 'submit' });
        await picker.enterText(early.text);
        expect(host.read()).toBeNull();
        expect(await picker.getText()).toBe(early.text);

        submitByEnter();
        expect(host.read()).toEqual(early.value);
      });
    });
  }
}
