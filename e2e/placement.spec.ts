import {
  eventually,
  expectAnchored,
  expectFocus,
  expectGone,
  expectText,
  expectUnclipped,
  partsOf,
} from './support/picker-parts';
import { BUILDS, usePages } from './support/surroundings';
import { useBrowser } from './support/use-browser';

for (const name of ['Chromium', 'Firefox', 'Firefox without anchors'] as const) {
  describe(`The popup in ${name}`, () => {
    const openPage = usePages();
    const browser = useBrowser(name);

    async function open(id: string, width = 1100, height = 700) {
      const page = await openPage('places', {
        build: BUILDS[1],
        browser: await browser(),
        viewport: { width, height },
      });
      const parts = partsOf(page, `#${id}`);
      if (id === 'modal') await page.getByText('Open dialog').click();
      await parts.trigger.focus();
      await page.keyboard.press('Enter');
      await expectFocus(parts.day(10));
      return { page, ...parts, field: parts.slot('field') };
    }

    for (const id of ['clipped', 'transformed', 'shadow']) {
      it(`is anchored, whole and usable in a ${id} parent`, async () => {
        const { page, popup, field, input, trigger, day } = await open(id);
        await expectAnchored(popup, field);
        await expectUnclipped(popup);
        await page.keyboard.press('ArrowRight');
        await expectFocus(day(11));
        await day(31).click();

        await expectText(input, '3/31/2026');
        await expectFocus(trigger);
      });
    }

    it('is usable in a modal dialog, where Escape closes it alone', async () => {
      const { page, popup, input, trigger, day } = await open('modal', 1100, 900);
      await expectUnclipped(popup);
      await page.keyboard.press('Escape');
      await expectGone(popup);
      await trigger.click();
      await day(31).click();
      await expectText(input, '3/31/2026');

      await page.keyboard.press('Escape');
      await eventually(() => page.locator('dialog').isVisible(), false);
    });

    it('follows its field as the page scrolls, by script only where CSS cannot', async () => {
      const { page, popup, field } = await open('shadow');
      await page.evaluate(() => scrollBy(0, 60));
      await expectAnchored(popup, field);

      const scripted = await popup.evaluate(({ style }) =>
        style.getPropertyValue('--smk-inset').includes('px'),
      );
      expect(scripted).toBe(name.endsWith('without anchors'));
    });

    it('starts from the right when it is right-to-left, in a page of either direction', async () => {
      const { page, popup, field, trigger } = await open('rtl');
      await expectAnchored(popup, field, 'below right');
      await page.keyboard.press('Escape');
      await page.evaluate(() => (document.dir = 'rtl'));
      await trigger.click();
      await expectAnchored(popup, field, 'below right');
    });

    it('turns up and inwards in a corner', async () => {
      const { popup, field } = await open('corner');
      await expectAnchored(popup, field, 'above right');
      await expectUnclipped(popup);
    });

    it('takes its full width at once at an edge, with no room above or below', async () => {
      const page = await openPage('places', {
        build: BUILDS[1],
        browser: await browser(),
        viewport: { width: 900, height: 650 },
      });
      const { host, trigger, popup } = partsOf(page, '#corner');
      await host.evaluate((element) => (element.style.bottom = '300px'));
      const errors = await page.evaluateHandle(() => {
        const messages: string[] = [];
        addEventListener('error', ({ message }) => messages.push(message));
        return messages;
      });
      await trigger.click();
      await eventually(async () => (await popup.boundingBox())!.width > 500, true);
      await expectUnclipped(popup);
      expect(await errors.jsonValue()).toEqual([]);
    });

    // The second is what 400% zoom leaves of a 1280 by 900 window.
    for (const [width, height] of [
      [320, 568],
      [320, 225],
      [600, 700],
      [900, 300],
    ]) {
      it(`can be reached from end to end in ${width} by ${height} pixels`, async () => {
        const { popup, host, slot, input } = await open('wide', width, height);
        await expectUnclipped(popup);
        expect(await popup.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
        await slot('next').click();
        await host.locator('[data-date="2026-06-30"]').click();

        await expectText(input, '6/30/2026');
      });
    }
  });
}
