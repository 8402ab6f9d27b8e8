import { eventually, expectFocus, expectGone, expectText, partsOf } from './support/picker-parts';
import { usePages } from './support/surroundings';
import { useBrowser } from './support/use-browser';

for (const name of ['Chromium', 'Firefox'] as const) {
  describe(`A keyboard and a mouse in ${name}`, () => {
    const openPage = usePages();
    const browser = useBrowser(name);

    async function open(id: string) {
      const page = await openPage('form', { browser: await browser() });
      /** Presses keys, each after the drawing that the one before caused. */
      const press = async (...keys: string[]) => {
        for (const key of keys) {
          await page.keyboard.press(key);
          await page.evaluate(() => new Promise(requestAnimationFrame));
        }
      };
      const sent = async () => JSON.parse((await page.locator('#sent').innerText()) || '{}')[id];
      return { page, press, sent, ...partsOf(page, `#${id}`) };
    }

    it('submit the typed date with Enter, and reset it', async () => {
      const { page, input, press, sent } = await open('due');
      await input.pressSequentially('mar 20');
      await press('Enter');
      await eventually(sent, '2026-03-20');

      await page.getByText('Reset').click();
      await expectText(input, '');
    });

    for (const [id, text, value] of [
      ['since', 'mar 20', '2026-03-20'],
      ['wake', '730', '07:30'],
    ]) {
      it(`submit "${text}" with Enter in a form that has no submit button`, async () => {
        const { input, press, sent } = await open(id);
        await input.pressSequentially(text);
        await press('Enter');

        await eventually(sent, value);
      });
    }

    it('cannot submit without a required date, and are led to its field', async () => {
      const { page, input, slot, sent } = await open('due');
      await page.getByText('Send').click();

      await expectFocus(input);
      await eventually(() => slot('error').innerText(), 'This field is required.');
      expect(await sent()).toBeUndefined();
    });

    it('pick through the year and month panels by keys alone', async () => {
      const { input, press, slot } = await open('due');
      await input.focus();
      await press('Alt+ArrowDown', 'Shift+Tab', 'Shift+Tab');
      await expectFocus(slot('period'));
      await press('Enter', 'Enter', 'Tab', 'Tab', 'ArrowRight', 'Enter', 'ArrowDown', 'Space');
      await press('ArrowLeft', 'Enter');

      await expectText(input, '6/9/2027');
      await expectFocus(input);
    });

    it('keep Tab inside the popup, until Escape returns to the trigger', async () => {
      const { trigger, press, slot, day, popup } = await open('due');
      await trigger.click();
      await expectFocus(day(10));
      await press('Tab');
      await expectFocus(slot('prev'));
      await press('Shift+Tab');
      await expectFocus(day(10));

      await press('Escape');
      await expectGone(popup);
      await expectFocus(trigger);
    });

    it('close the popup by a click elsewhere, which still does its own job', async () => {
      const { page, trigger, popup, day } = await open('due');
      const other = partsOf(page, '#stay');
      await trigger.click();
      await expectFocus(day(10));
      await other.input.click();

      await expectGone(popup);
      await expectFocus(other.input);
    });

    it('go on typing in a field that opens on focus, and enter its calendar by Down', async () => {
      const { input, popup, press, day } = await open('call');
      await input.click();
      await input.pressSequentially('3/20/2026');
      await eventually(() => day(20).getAttribute('aria-selected'), 'true');
      await expectFocus(input);

      await press('ArrowDown', 'ArrowRight', 'Enter');
      await expectText(input, '3/21/2026');
      await expectFocus(input);
      await expectGone(popup);
    });

    it('can Tab past a field that opens on focus, or Escape from its button', async () => {
      const { page, input, trigger, popup, press } = await open('call');
      await input.focus();
      await press('Tab', 'Escape');
      await expectGone(popup);
      await expectFocus(trigger);

      await press('Shift+Tab');
      await popup.waitFor();
      await press('Tab', 'Tab', 'Tab', 'Tab', 'Tab', 'Tab');
      await expectFocus(partsOf(page, '#stay').input);
      await expectGone(popup);
    });

    it('preview a range under the pointer', async () => {
      const { host, day } = await open('trip');
      await day(16).click();
      await day(18).hover();

      await eventually(() => host.locator('[data-preview]').count(), 3);
    });

    it("drag a range's end, past the other end too, for one change each", async () => {
      const { page, day, slot } = await open('trip');
      await day(12).dragTo(day(19));
      await expectText(slot('form-value'), '2026-03-10/2026-03-19');
      await day(19).dragTo(day(4));
      await expectText(slot('form-value'), '2026-03-04/2026-03-10');

      expect(await page.locator('#changes').innerText()).toBe('2');
    });

    it('keep the range when a drag ends outside, or on an unavailable day', async () => {
      const { page, host, day } = await open('trip');
      for (const target of [page.locator('#changes'), day(28)]) {
        await day(12).hover();
        await page.mouse.down();
        await day(19).hover();
        await eventually(() => host.locator('[data-preview]').count(), 10);
        await target.hover({ force: true });
        await page.mouse.up();
        await eventually(() => host.locator('[data-in-range]').count(), 3);
      }
      expect(await page.locator('#changes').innerText()).toBe('0');
    });
  });
}
