import type { Locator } from 'playwright-core';
import {
  eventually,
  expectAnchored,
  expectFocus,
  expectGone,
  expectText,
  expectUnclipped,
  partsOf,
} from './support/picker-parts';
import { BUILDS, NOW, usePages } from './support/surroundings';
import { violations } from './support/violations';

const styleOf = (element: Locator, name: string) =>
  element.evaluate((node, name) => getComputedStyle(node).getPropertyValue(name), name);

for (const build of BUILDS) {
  describe(`Angular Material, ${build},`, () => {
    const openPage = usePages();

    async function open(selector: string) {
      const page = await openPage('material', { build, viewport: { width: 1100, height: 900 } });
      const parts = partsOf(page, selector);
      const floats = () => parts.host.locator('.mdc-floating-label--float-above').count();
      return { page, floats, ...parts };
    }

    it('labels the headless input, and floats the label over a picked date', async () => {
      const { page, host, trigger, popup, day, floats } = await open('app-due-field');
      await page.clock.setFixedTime(NOW.replace('04-01', '03-10'));
      await trigger.click();
      await expectAnchored(popup, host.locator('.mdc-text-field'));
      expect(await violations(page)).toEqual([]);
      await day(23).click();

      await expectText(page.getByRole('textbox', { name: 'Due' }), '3/23/2026');
      await expectFocus(trigger);
      await eventually(floats, 1);
    });

    it("describes the input by Material's hint, and then by its error", async () => {
      const { page, input } = await open('app-due-field');
      const description = async () =>
        page.locator(`#${await input.getAttribute('aria-describedby')}`).innerText();
      expect(await description()).toBe('MM/DD/YYYY');

      await input.fill('11/31/2026');
      await input.blur();
      await page.locator('mat-error').waitFor();
      expect(await description()).toContain('30 days');
      expect(await input.getAttribute('aria-invalid')).toBe('true');
    });

    it('works with [formField] on the input', async () => {
      const { page, host, input, floats } = await open('#signal');
      await page.getByText('Set end').click();
      await expectText(page.getByRole('textbox', { name: 'End' }), '3/23/2026');
      await eventually(floats, 1);

      await input.fill('soon');
      await input.blur();
      await eventually(() => host.locator('.mdc-text-field--invalid').count(), 1);
    });

    it('shows the popup whole and themed in a dialog, where Escape closes it alone', async () => {
      const { page, trigger, popup, slot, day, input } = await open('#modal');
      await page.getByText('Open dialog').click();
      await trigger.click();
      await expectFocus(day(10));
      await expectAnchored(popup, slot('field'));
      await expectUnclipped(popup);
      await page.keyboard.press('Escape');
      await expectGone(popup);

      await trigger.click();
      await day(31).click();
      await expectText(input, '3/31/2026');
      await trigger.click();
      expect(await styleOf(day(31), 'background-color')).toBe('rgb(0, 92, 187)');
      await page.keyboard.press('Escape');
      await expectGone(popup);
      await page.keyboard.press('Escape');
      await expectGone(page.locator('mat-dialog-container'));
    });
  });
}
