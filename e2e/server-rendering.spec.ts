import type { Page } from 'playwright-core';
import { visit } from './support/browser';
import { eventually, expectText, partsOf } from './support/picker-parts';
import { BUILDS, NOW, server, usePages } from './support/surroundings';

const layoutOf = (page: Page) =>
  page
    .locator('app-datepicker, [data-slot=field], [data-slot=grid], [data-slot=next], form + button')
    .evaluateAll((all) => all.map((element) => JSON.stringify(element.getBoundingClientRect())));

for (const build of BUILDS) {
  describe(`Server rendering in UTC and Arabic for a browser in Los Angeles, ${build},`, () => {
    const openPage = usePages();

    /** Shows what the server sent. The app's script is held back until `hydrate()`. */
    async function load() {
      const page = await openPage('', { timezoneId: 'America/Los_Angeles' });
      let release!: () => void;
      const released = new Promise<void>((resolve) => (release = resolve));
      await page.clock.setFixedTime(NOW);
      await page.route('**/main*.js', (route) => released.then(() => route.continue()));
      await page.goto(`${(await server(build)).url}server`, { waitUntil: 'commit' });
      await page.getByText('Deutsch').waitFor();
      const hydrate = () => (release(), page.locator('[data-ready]').waitFor());
      return { page, hydrate, ...partsOf(page, '#popup') };
    }

    afterEach(async () => expect((await server(build)).errors).toEqual([]));

    it("sends the text, the form value and the calendar, in the app's locale", async () => {
      const { page, input, slot, hydrate } = await load();

      expect(await input.inputValue()).toBe('4/24/1985');
      expect(await slot('form-value').inputValue()).toBe('1985-04-24');
      expect(await page.getByRole('combobox').inputValue()).toMatch(/^2:30\sPM$/);
      expect(await page.locator('[data-slot=period]').innerText()).toBe('April 2026');
      await hydrate();
    });

    it("keeps the server's elements in their places, and moves to the browser's today", async () => {
      const { page, hydrate } = await load();
      const today = () => page.locator('[data-today]').getAttribute('data-date');
      const nodes = await page.evaluateHandle(() => [...document.querySelectorAll('[data-slot]')]);
      const before = await layoutOf(page);
      expect(await today()).toBe('2026-04-01');
      await hydrate();

      expect(await today()).toBe('2026-03-31');
      expect(await nodes.evaluate((all) => all.every((node) => node.isConnected))).toBeTrue();
      expect(await layoutOf(page)).toEqual(before);
    });

    // The browser is still in March, so hydration gives the clicked cell another day.
    it('picks the day that was clicked before the scripts arrived', async () => {
      const { page, hydrate } = await load();
      await page.locator('#inline [data-date="2026-04-15"]').click();
      await hydrate();

      await eventually(
        () => page.locator('[data-selected]').getAttribute('data-date'),
        '2026-04-15',
      );
    });

    for (const [speed, delay] of Object.entries({ quick: 0, slow: 1000 })) {
      it(`picks the day whose ${speed} click hydrates a calendar of an earlier month`, async () => {
        const page = await openPage('deferred', { build });
        await page.clock.setFixedTime('2026-08-20T12:00Z');
        await page.locator('[data-date="2026-04-15"]').click({ delay });

        await eventually(() => page.locator('#picked').innerText(), 'Wed Apr 15 2026');
      });
    }

    it('opens the popup whose trigger was clicked before the scripts arrived', async () => {
      const { trigger, popup, hydrate } = await load();
      await trigger.click();
      await hydrate();

      await eventually(() => popup.locator(':focus').getAttribute('data-date'), '1985-04-24');
    });

    it('takes nothing that the server rendered for a choice of the app', async () => {
      const { page, input, trigger, hydrate } = await load();
      const invalid = partsOf(page, '#invalid');
      await hydrate();
      expect(await invalid.input.getAttribute('aria-describedby')).toBe(
        await invalid.slot('error').getAttribute('id'),
      );

      await page.getByText('Deutsch').click();
      await eventually(() => input.getAttribute('placeholder'), 'DD.MM.YYYY');
      await trigger.click();
      await page.locator('[data-date="1985-04-25"]').click();
      await expectText(page.getByRole('textbox', { name: 'Born' }), '25.4.1985');
    });
  });
}

describe("The test server's content security policy", () => {
  it('does refuse an inline style and an untrusted string', async () => {
    const { page, problems } = await visit(`${(await server()).url}server`);
    await page.evaluate(() => document.body.setAttribute('style', 'color: red'));
    await expectAsync(page.evaluate(() => (document.body.innerHTML = '<p>'))).toBeRejected();

    expect(problems.join()).toContain('style-src');
    await page.close();
  });
});
