import type { Page } from 'playwright-core';
import { visit } from './support/browser';
import { eventually, expectFocus, expectGone, expectText, partsOf } from './support/picker-parts';
import { BUILDS, server } from './support/surroundings';
import { useBrowser } from './support/use-browser';
import { useTabs } from './support/use-tabs';
import { violations } from './support/violations';

/** What only a panel's chunk has: the selector of its component. */
const PANEL = /selectors: ?\[\[["`]app-lazy-\w+-panel/;

for (const [name, build] of [
  ['Chromium', BUILDS[0]],
  ['Chromium', BUILDS[1]],
  ['Firefox', BUILDS[1]],
] as const) {
  describe(`A lazy picker in ${name}, ${build},`, () => {
    const browser = useBrowser(name);
    let page: Page;
    afterEach(async () => {
      await page.close();
      expect((await server(build)).errors).toEqual([]);
    });

    /** Opens the page. The panels' chunks wait for `deliver()`, or fail until then. */
    async function load(untilThen: 'wait' | 'fail', query = '') {
      const visited = await visit('about:blank', { timezoneId: 'UTC' }, await browser());
      ({ page } = visited);
      let isDelivered = false;
      let deliver!: () => void;
      const delivered = new Promise<void>((resolve) => (deliver = resolve));
      void delivered.then(() => (isDelivered = true));
      const asked: string[] = [];
      await page.route('**/*.js*', async (route) => {
        const body = await (await fetch(route.request().url())).text();
        if (PANEL.test(body)) {
          asked.push(route.request().url());
          if (untilThen === 'fail' && !isDelivered) return route.abort();
          await delivered;
        }
        await route.continue().catch(() => undefined);
      });
      await page.goto(`${(await server(build)).url}lazy${query}`, { waitUntil: 'commit' });
      if (!query) await page.locator('[data-ready]').waitFor({ state: 'attached' });
      return { ...partsOf(page, '#due'), deliver, asked, problems: visited.problems };
    }

    it('fetches its chunk when the browser is idle', async () => {
      const { asked } = await load('wait');
      await eventually(async () => asked.length, 2);
    });

    it('reads and checks typed text without the chunk', async () => {
      const { input, slot, problems } = await load('wait');
      await input.pressSequentially('3/2/2026\n');
      await slot('error').getByText('3/3/2026 or later').waitFor();
      await input.fill('March 12');
      await input.press('Enter');
      await page.getByText('2026-03-12T00:00').waitFor();
      expect(problems).toEqual([]);
    });

    it('keeps an early click, and opens when the chunk arrives', async () => {
      const { trigger, day, input, popup, deliver, problems } = await load('wait');
      await trigger.click();
      deliver();
      await expectFocus(day(10));
      await popup.getByText('Projected').waitFor();
      expect(await violations(page)).toEqual([]);
      await day(12).click();
      await expectText(input, '3/12/2026');
      await expectFocus(trigger);
      expect(problems).toEqual([]);
    });

    it('shows on its button that it waits for the chunk', async () => {
      const { trigger, deliver } = await load('wait');
      const cursor = () => trigger.evaluate((button) => getComputedStyle(button).cursor);
      await trigger.click();
      await eventually(cursor, 'progress');
      deliver();
      await eventually(async () => (await cursor()) === 'progress', false);
    });

    it("keeps an early key in the app's own input", async () => {
      const { deliver } = await load('wait');
      await page.getByLabel('Own').press('Alt+ArrowDown');
      deliver();
      await expectFocus(partsOf(page, '#own').day(10));
    });

    it('drops an early click that Escape takes back', async () => {
      const { trigger } = await load('wait');
      await trigger.click();
      await page.keyboard.press('Escape');
      await eventually(() => trigger.getAttribute('aria-expanded'), 'false');
    });

    it('says that the chunk failed to load, and tries again', async () => {
      const { trigger, host, day, deliver } = await load('fail');
      await trigger.click();
      const alert = host.getByRole('alert').filter({ hasText: 'could not be loaded' });
      await alert.waitFor();
      deliver();
      await alert.getByRole('button').press('Enter');
      await expectFocus(day(10));
      await expectGone(alert);
    });

    it('keeps the inline calendar that the server drew', async () => {
      const { deliver, problems } = await load('wait', '?inline');
      const day = page.locator('#inline [data-date="2026-03-12"]');
      const served = await day.elementHandle();
      await day.click();
      deliver();
      await page.locator('#inline [data-selected]').waitFor();
      expect(await served!.getAttribute('data-selected')).toBe('');
      expect(problems).toEqual([]);
    });
  });
}

describe('A lazy picker in WebKit', () => {
  const open = useTabs('WebKit');

  it('takes a pick', async () => {
    const tab = await open('lazy');
    await tab.click('#due [data-slot=trigger]');
    await tab.click('#due [data-date="2026-03-12"]');
    await tab.expectText('#due [data-slot=input]', '3/12/2026');
  });
});
