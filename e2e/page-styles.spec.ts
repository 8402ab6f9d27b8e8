import type { Locator, Page } from 'playwright-core';
import { eventually, expectAnchored, expectUnclipped, partsOf } from './support/picker-parts';
import { BUILDS, server, usePages } from './support/surroundings';

const TRANSPARENT = 'rgba(0, 0, 0, 0)';
const WHITE = 'rgb(255, 255, 255)';

/** What the oldest supported browsers lack. An unknown name in a feature's place imitates them. */
const NEW_FEATURES = /light-dark\(|color-mix\(|:has\(|:dir\(|position-area|anchor-size\(/g;

/** Rules of the kind that old themes have for elements. */
const ELEMENT_RULES = `
  main { white-space: nowrap; text-align: right; text-indent: 2em }
  table { width: 100%; margin: 1em 0; border: 1px solid; border-collapse: collapse }
  th, td { padding: 12px; border: 1px solid; background: #eee; text-align: left }
  button, select, input { width: 100%; margin: 8px; padding: 12px; border: 2px solid }
  button, th { text-transform: uppercase }`;

const styleOf = (element: Locator, name: string) =>
  element.first().evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), name);

/** The server's policy allows no `<style>`, but a script may make a stylesheet. */
const addRules = (page: Page, rules: string) =>
  page.evaluate((rules) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync(rules);
    document.adoptedStyleSheets.push(sheet);
  }, rules);

/** The place and size of each part, from a corner of the whole. */
const layoutOf = (whole: Locator) =>
  whole.evaluate((whole) => {
    const origin = whole.getBoundingClientRect();
    return [...whole.querySelectorAll('[data-slot]:not([data-slot=status])')].map((part) => {
      const { x, y, width, height } = part.getBoundingClientRect();
      const box = width ? [x - origin.x, y - origin.y, width, height].map(Math.round) : [];
      return `${part.getAttribute('data-slot')} ${box}`;
    });
  });

describe('The generated styles', () => {
  const openPage = usePages();

  async function openTrip(page: Page) {
    const trip = partsOf(page, '#trip');
    await trip.trigger.first().click();
    await trip.day(10).waitFor();
    return trip;
  }

  describe('in a browser from before light-dark(), anchors and the Popover API', () => {
    async function openInOldBrowser() {
      const page = await openPage('');
      await page.route(/\/styles$|\.js$/, async (route) => {
        const response = await route.fetch();
        const body = (await response.text()).replace(NEW_FEATURES, (it) =>
          it.replace(/\w/, 'no-$&'),
        );
        await route.fulfill({ response, body });
      });
      await page.addInitScript('delete HTMLElement.prototype.showPopover');
      await page.goto(`${(await server(BUILDS[1])).url}styles`);
      await page.locator('[data-ready]').waitFor();
      return page;
    }

    it('draw the popup, its border, the selection and the band', async () => {
      const page = await openInOldBrowser();
      const { popup, day, slot } = await openTrip(page);

      await expectAnchored(popup, slot('field').first());
      await expectUnclipped(popup);
      expect(await styleOf(popup, 'background-color')).toBe(WHITE);
      for (const bordered of [popup, slot('field'), popup.locator('.field')]) {
        expect(await styleOf(bordered, 'border-top-width')).toBe('1px');
      }
      expect(await styleOf(day(10), 'background-color')).toBe('rgb(36, 86, 214)');
      expect(await styleOf(day(11), 'background-color')).not.toBe(TRANSPARENT);
      expect(await styleOf(page.locator('#date .error'), 'color')).toBe('rgb(192, 39, 29)');
    });

    it('draw a list of times inside the popup', async () => {
      const page = await openInOldBrowser();
      const field = (await openTrip(page)).popup.locator('.field').first();
      await field.getByRole('button').click();

      const list = page.locator('[role=listbox]:visible');
      await expectUnclipped(list);
      expect(await styleOf(list, 'background-color')).toBe(WHITE);
      expect((await list.boundingBox())!.x).toBeCloseTo((await field.boundingBox())!.x, 0);
    });

    it('turn the arrows in right-to-left', async () => {
      const page = await openInOldBrowser();
      const arrow = page.locator('#inline [data-slot=next] svg');
      expect(await styleOf(arrow, 'scale')).toBe('none');
      await page.locator('#inline').evaluate((host) => host.setAttribute('dir', 'rtl'));
      expect(await styleOf(arrow, 'scale')).toBe('-1 1');
    });
  });

  it('are legible on a page that is dark by a class, and go dark with one line', async () => {
    const page = await openPage('styles');
    const { slot } = partsOf(page, '#date');
    await page.evaluate(() => document.documentElement.classList.add('dark'));
    await addRules(page, '.dark body { background: #111; color: #eee }');
    expect(await styleOf(slot('label'), 'color')).toBe('rgb(238, 238, 238)');
    expect(await styleOf(slot('input'), 'color')).toBe('rgb(27, 31, 39)');
    expect(await styleOf(slot('field'), 'background-color')).toBe(WHITE);

    await addRules(page, '.dark { color-scheme: dark }');
    expect(await styleOf(slot('field'), 'background-color')).toBe('rgb(28, 31, 38)');
  });

  it('give each control 16 pixels on a narrow screen, where iOS would zoom in', async () => {
    const page = await openPage('styles', { viewport: { width: 390, height: 844 } });
    await addRules(page, 'body { font-size: 14px }');
    await openTrip(page);
    const sizes = await page
      .locator('select, input:not([type=checkbox]):visible')
      .evaluateAll((all) => all.map((it) => getComputedStyle(it).fontSize));
    expect(sizes).toEqual(Array(8).fill('16px'));
  });

  it("keep their layout under a page's rules for elements", async () => {
    const page = await openPage('styles');
    const parts = [(await openTrip(page)).popup, page.locator('#inline'), page.locator('#date')];
    const before = await Promise.all(parts.map(layoutOf));
    await addRules(page, ELEMENT_RULES);

    expect(await Promise.all(parts.map(layoutOf))).toEqual(before);
    expect(await styleOf(page.locator('#inline th'), 'background-color')).toBe(TRANSPARENT);
  });

  it('keep the arrows of selects, and one focus ring, under @tailwindcss/forms', async () => {
    const page = await openPage('styles');
    await addRules(page, await page.evaluate(async () => (await fetch('tailwind.css')).text()));
    const { popup, input } = await openTrip(page);
    const select = popup.locator('select').first();
    expect(await styleOf(select, 'appearance')).toBe('auto');
    expect(await styleOf(select, 'background-image')).toBe('none');

    for (const control of [select, popup.locator('input').first(), input.first()]) {
      await control.focus();
      await eventually(() => styleOf(control, 'box-shadow'), 'none');
    }
  });

  it('show no empty footer in an app that preserves whitespace', async () => {
    const page = await openPage('styles', { build: BUILDS[0] });
    expect((await page.locator('#inline .footer').boundingBox())!.height).toBe(0);
  });
});
