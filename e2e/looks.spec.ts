import type { Locator, Page } from 'playwright-core';
import { buildLooks, type LookName, LOOKS_ON } from './support/looks';
import {
  eventually,
  expectAnchored,
  expectFocus,
  expectGone,
  expectText,
  expectUnclipped,
  partsOf,
} from './support/picker-parts';
import { type PageOptions, usePages } from './support/surroundings';
import { MAJORS } from './support/toolchain';
import { useTabs } from './support/use-tabs';
import { violations } from './support/violations';
import type { Workspace } from './support/workspace';

const STATES = ['empty', 'filled', 'invalid', 'disabled'];
const TYPE = ['font-family', 'font-size', 'font-weight', 'line-height', 'letter-spacing', 'color'];
const BOX = ['height', 'background-color', 'border-bottom-color', 'border-top-left-radius'];

/** The element that draws a field's box, in the library's own field and in ours. */
const BOXES: Record<LookName, [theirs: string, ours: string]> = {
  material: ['.mdc-text-field', '.mdc-text-field'],
  bootstrap: ['input', 'input'],
  tailwind: ['input', '[data-slot=field]'],
};

/** The addresses of a look's themes. */
const THEMES: Record<LookName, string[]> = {
  material: ['', 'dark', 'theme=dense', 'theme=m2'],
  bootstrap: ['', 'dark'],
  tailwind: ['', 'dark'],
};

const stylesOf = (element: Locator, names: string[]) =>
  element.first().evaluate((node, names) => {
    const style = getComputedStyle(node);
    return Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
  }, names);

/** Expects values of the page's form, as local times: the page is in UTC. */
const expectValues = (page: Page, values: Record<string, string>) =>
  eventually(async () => {
    const form = JSON.parse((await page.locator('output').textContent())!);
    return Object.fromEntries(Object.keys(values).map((key) => [key, form[key]?.slice(0, 16)]));
  }, values);

for (const angular of MAJORS) {
  describe(`The looks, on Angular ${angular},`, () => {
    const openPage = usePages();
    let workspace: Workspace;
    let url: string;
    beforeAll(async () => ({ workspace, url } = await buildLooks(angular)));

    it('pass their generated specs', async () => {
      const { passed, failed, skipped } = await (angular === 22
        ? workspace.testInKarma()
        : workspace.test());
      expect(passed).toBeGreaterThan(20 * LOOKS_ON[angular].length);
      expect(failed + skipped).toBe(0);
    });

    for (const look of LOOKS_ON[angular]) {
      const open = (query = '', options: PageOptions = {}) =>
        openPage(`${url}?look=${look}&${query}`, {
          viewport: { width: 900, height: 1300 },
          timezoneId: 'UTC',
          reducedMotion: 'reduce',
          ...options,
        });

      for (const theme of THEMES[look]) {
        it(`${look} has the height, font and colours of the library's field ${theme}`, async () => {
          const page = await open(theme);
          const [theirs, ours] = BOXES[look];
          for (const state of [...STATES, ...(look === 'material' ? ['outline'] : [])]) {
            for (const [a, b, names] of [
              [theirs, ours, BOX],
              ['input', 'input', TYPE],
              ['label', 'label', TYPE],
            ] as [string, string, string[]][]) {
              if (theme === 'theme=dense' && a === 'label' && state !== 'outline') continue;
              const read = (selector: string) => stylesOf(page.locator(selector), names);
              await eventually(() => read(`#${state} ${b}`), await read(`#${state}-theirs ${a}`));
            }
          }
        });
      }

      for (const theme of ['', 'dark']) {
        it(`${look} passes axe, closed and open ${theme}`, async () => {
          const page = await open(theme);
          expect(await violations(page)).toEqual([]);
          for (const id of ['#filled', '#trip', '#own-range', '#time', '#own-time']) {
            const { trigger, popup } = partsOf(page, id);
            await trigger.click();
            await popup.waitFor();
            expect(await violations(page))
              .withContext(id)
              .toEqual([]);
            await page.keyboard.press('Escape');
          }
        });
      }

      it(`${look} takes a date, by a pick and by keys`, async () => {
        const page = await open();
        const { trigger, popup, day, input, host } = partsOf(page, '#empty');
        await trigger.click();
        await expectFocus(day(10));
        await expectAnchored(
          popup,
          host.locator(look === 'material' ? BOXES[look][1] : '[data-slot=field]'),
        );
        await day(23).click();
        await expectText(input, '3/23/2026');
        await expectFocus(trigger);

        await input.selectText();
        await input.pressSequentially('11/31/2026');
        await input.press('Tab');
        await input.press('Enter');
        await host.getByText('30 days').waitFor();
        expect(await input.getAttribute('aria-invalid')).toBe('true');
      });

      for (const [id, start, end] of [
        ['#range', 'from', 'until'],
        ['#own-range', 'ownFrom', 'ownUntil'],
      ]) {
        it(`${look} gives the ends of ${id} to two controls`, async () => {
          const page = await open();
          const { trigger, day, input } = partsOf(page, id);
          await trigger.click();
          await day(12).click();
          await day(18).click();
          await expectValues(page, { [start]: '2026-03-12T00:00', [end]: '2026-03-18T00:00' });

          await input.last().fill('3/5/2026');
          await input.last().press('Enter');
          await eventually(
            () => input.evaluateAll((all) => all.map((it) => it.ariaInvalid === 'true')),
            [false, true],
          );
        });
      }

      it(`${look} takes a time, and a preset with times`, async () => {
        const page = await open();
        await partsOf(page, '#time').trigger.click();
        await page.getByRole('option', { name: /^1:30\sAM/ }).click();
        await expectValues(page, { time: '2026-03-10T01:30' });

        const { trigger, host, input, popup } = partsOf(page, '#trip');
        await trigger.click();
        await host.getByRole('button', { name: 'Yesterday' }).click();
        const start = host.getByRole('combobox', { name: 'Start time' });
        await eventually(async () => (await start.inputValue()).slice(0, 5), '12:00');
        await start.fill('8');
        await host.getByRole('button', { name: 'Apply' }).click();
        await expectGone(popup);
        expect(await input.inputValue()).toMatch(/^3\/9\/2026,? 8:00\sAM/);
      });

      it(`${look} books a slot by keyboard, after times that failed to load`, async () => {
        const page = await open();
        const { trigger, host, day, popup } = partsOf(page, '#visit');
        await trigger.click();
        await day(13).click();
        await host.getByRole('button', { name: 'Try again' }).press('Enter');
        await expectFocus(day(13));
        expect(await violations(page)).toEqual([]);

        for (const key of ['ArrowLeft', 'Enter']) await page.keyboard.press(key);
        await host.getByRole('listbox').waitFor();
        const slot = host.getByRole('option').first();
        expect(await slot.evaluate((it) => getComputedStyle(it).borderTopStyle)).toBe('solid');
        await expectUnclipped(popup);
        expect(await violations(page)).toEqual([]);
        for (const key of ['Tab', 'ArrowDown', 'ArrowRight', 'Enter']) {
          await page.keyboard.press(key);
        }
        await expectValues(page, { visit: '2026-03-12T09:30' });
        await expectFocus(trigger);
      });

      it(`${look} places an attached popup at the app's field, and shares a control with a time`, async () => {
        const page = await open();
        const { host, trigger, popup, day } = partsOf(page, '#own');
        await trigger.click();
        await expectAnchored(popup, look === 'material' ? host.locator(BOXES[look][0]) : host);
        await day(20).click();
        const time = page.getByRole('combobox', { name: 'At', exact: true });
        // The day outlasts a time that is refused.
        for (const text of ['late\n', '945\n']) {
          await time.selectText();
          await time.pressSequentially(text);
        }
        await expectValues(page, { own: '2026-03-20T09:45' });
      });

      it(`${look} fits a phone of 320 px, right to left`, async () => {
        const page = await open('dir=rtl', {
          viewport: { width: 320, height: 640 },
          hasTouch: true,
        });
        expect(await page.locator('html').evaluate((it) => it.scrollWidth)).toBe(320);
        const { trigger, popup, host } = partsOf(page, '#trip');
        await trigger.tap();
        await expectUnclipped(popup);
        await host.getByRole('button', { name: 'Cancel' }).tap();
        await expectGone(popup);
      });

      if (look === 'material') {
        it('material has room for its dates and buttons at its own width', async () => {
          const fields = (await open()).locator('#natural .mdc-text-field');
          const sizes = await fields.evaluateAll((all) =>
            all.map((field) => ({
              height: field.clientHeight,
              cut: [...field.querySelectorAll('input')].some(
                (it) => it.scrollWidth > it.clientWidth,
              ),
            })),
          );
          expect(sizes).toEqual(Array(3).fill({ height: 56, cut: false }));
        });
      }

      if (look === 'bootstrap') {
        it('bootstrap is red or green under was-validated, as its value is', async () => {
          const page = await open();
          await page.locator('form').evaluate((form) => form.classList.add('was-validated'));
          const borderOf = (id: string) => stylesOf(page.locator(`${id} input`), ['border-color']);
          await eventually(() => borderOf('#invalid'), { 'border-color': 'rgb(220, 53, 69)' });
          await eventually(() => borderOf('#filled'), { 'border-color': 'rgb(25, 135, 84)' });
        });
      }

      if (look === 'tailwind') {
        it('tailwind draws the same field without the forms plugin', async () => {
          const [plugin, bare] = [await open(), await open('theme=no-forms')].map((page) =>
            stylesOf(page.locator('#filled [data-slot=field]'), [...BOX, ...TYPE, 'width']),
          );
          expect(await bare).toEqual(await plugin);
        });
      }
    }

    for (const engine of angular === 22 ? (['Firefox', 'WebKit'] as const) : []) {
      describe(`in ${engine},`, () => {
        const openTab = useTabs(engine);

        for (const look of LOOKS_ON[angular]) {
          it(`${look} opens at the app's field in a scrolled page, and takes a pick`, async () => {
            const tab = await openTab(`${url}?look=${look}`, undefined, {
              width: 900,
              height: 700,
            });
            await tab.read('#own', (it) => it.scrollIntoView({ behavior: 'instant' }));
            await tab.click('#own [data-slot=trigger]');
            await tab.expect('#own [data-date]:focus');
            const field = await tab.box(look === 'material' ? '#own .mdc-text-field' : '#own');
            await eventually(async () => {
              const { left, top } = await tab.box('#own [data-slot=popup]');
              return [left - field.left, top - field.bottom].map(Math.round);
            }, [0, 4]);
            await tab.click('#own [data-date="2026-03-20"]');
            await tab.expectText('#own input', '3/20/2026');
          });
        }
      });
    }
  });
}
