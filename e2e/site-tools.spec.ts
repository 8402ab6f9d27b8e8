import type { BrowserContextOptions, Page } from 'playwright-core';
import { combinationsFor, type Flag, FLAG_NAMES } from '../demo/src/app/configurator/choices';
import { LOOKS } from '../demo/src/app/looks';
import { axeFaults } from './site/faults';
import { useSite } from './site/use-site';
import { pickDays } from './support/pick-days';
import { eventually } from './support/picker-parts';
import { examplesLoaded, goTo, setSwitch, visitSite } from './support/site';

describe("The site's tools", () => {
  let page: Page;
  let problems: readonly string[];

  async function open(path: string, options?: BrowserContextOptions): Promise<void> {
    const permissions = ['clipboard-read', 'clipboard-write'];
    ({ page, problems } = await visitSite(path, { permissions, ...options }));
  }

  const heading = () => page.locator('h1').textContent();
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText());

  useSite();
  afterEach(async () => {
    expect(problems).toEqual([]);
    await page.close();
  });

  it('keep the switches from page to page', async () => {
    await open('index.html');
    await setSwitch(page, 'look', 'material');
    await setSwitch(page, 'locale', 'de-DE');
    await goTo(page, 'docs/guides/birthday.html');
    const field = page.locator('.stage mat-form-field').first();
    expect(await field.getByRole('button', { name: 'Datum auswählen' }).count()).toBe(1);
  });

  it('ignore stored switches that they do not know', async () => {
    await open('index.html');
    await page.evaluate(`localStorage['smk-datepicker-site'] = '{"look":"gone","locale":7}'`);
    await goTo(page, 'docs/guides/birthday.html');
    expect(await page.locator('#switch-look').inputValue()).toBe('plain');
  });

  it('copy a block of code', async () => {
    await open('docs/guides/birthday.html');
    await page.getByRole('button', { name: 'Copy' }).first().click();
    await eventually(clipboard, 'ng g smk-datepicker:picker birthday-picker --value-type=iso');
  });

  it('add the look to the commands of a live example', async () => {
    await open('docs/guides/plugin.html');
    await setSwitch(page, 'look', 'bootstrap');
    await page.getByRole('button', { name: 'Copy' }).first().click();
    await page.getByRole('button', { name: 'Copied' }).waitFor();
    expect(await clipboard()).toMatch(
      /^ng g smk-datepicker:picker --ui=bootstrap +# .*\n.*--kind=validation$/,
    );
  });

  it('open the menu on a phone', async () => {
    await open('index.html', { viewport: { width: 360, height: 640 }, hasTouch: true });
    await page.getByRole('button', { name: 'Menu' }).tap();
    await page.getByRole('navigation').getByRole('link', { name: 'Book a stay' }).tap();
    await eventually(heading, 'Book a stay');
  });

  it('close the menu on a phone when it leads to a heading of the page', async () => {
    await open('index.html', { viewport: { width: 360, height: 640 }, hasTouch: true });
    await page.getByRole('button', { name: 'Menu' }).tap();
    await page.getByRole('navigation').getByRole('link', { name: 'Limits' }).tap();
    await eventually(() => page.getByRole('navigation').isVisible(), false);
  });

  describe('search', () => {
    async function search(text: string): Promise<void> {
      await open('docs/guides/stay.html');
      await page.keyboard.press('Control+k');
      await page.keyboard.type(text);
      await page
        .getByRole('dialog')
        .getByText(/^Results|^Nothing/)
        .waitFor();
    }

    it('leads to a result by keyboard', async () => {
      await search('date of birth');
      for (const key of ['ArrowDown', 'Enter']) await page.keyboard.press(key);
      await eventually(heading, 'Ask for a date of birth');
    });

    it('says when it finds nothing', async () => {
      await search('<qzqzqz>');
      expect(await page.getByRole('dialog').getByRole('status').innerText()).toBe(
        'Nothing was found.',
      );
    });

    it('has no fault that axe finds', async () => {
      await search('range');
      expect(await axeFaults(page)).toEqual([]);
    });
  });

  describe('the configurator', () => {
    const preview = () => page.locator('app-preview');
    const command = () => page.getByTestId('command').textContent();
    const value = () => preview().getByTestId('value').textContent();

    async function choose(selects: Record<string, string>, flags: readonly Flag[] = []) {
      for (const [id, option] of Object.entries(selects)) {
        await page.locator(`#${id}`).selectOption(option);
      }
      const off = FLAG_NAMES.filter((flag) => !flags.includes(flag));
      for (const flag of off) await page.locator(`[name=${flag}]`).uncheck();
      for (const flag of flags) await page.locator(`[name=${flag}]`).check();
      await examplesLoaded(page);
    }

    beforeEach(() => open('configurator.html', { reducedMotion: 'reduce' }));

    it('gives the command of the choices to copy', async () => {
      await choose({ look: 'material', mode: 'week', 'value-type': 'iso' }, ['presets', 'lazy']);
      await page.getByRole('button', { name: 'Copy' }).click();
      await eventually(
        clipboard,
        'ng g smk-datepicker:picker --ui=material --mode=week --value-type=iso --presets --lazy',
      );
    });

    it('keeps the choices and the name through a reload', async () => {
      await choose({ mode: 'range' }, ['time']);
      await page.getByLabel('Name').pressSequentially('forms/stay');
      await page.waitForURL(/stay/);
      await page.reload();
      await eventually(command, 'ng g smk-datepicker:picker forms/stay --mode=range --time');
    });

    it('leaves a name out of the command if a shell would misread it', async () => {
      await goTo(page, 'configurator.html?name=a;b&mode=none&with=none');
      await page.getByText('Use letters, digits and hyphens').waitFor();
      expect(await command()).toBe('ng g smk-datepicker:picker');
    });

    it('drops an option that the mode does not allow', async () => {
      await choose({}, ['slots']);
      await page.locator('#mode').selectOption('month');
      await eventually(command, 'ng g smk-datepicker:picker --mode=month');
    });

    for (const [valueType, printed] of Object.entries({
      date: "new Date('2026-03-16T00:00')",
      iso: "'2026-03-16'",
      utc: "new Date('2026-03-16T00:00')",
      object: '{ year: 2026, month: 3, day: 16 }',
      temporal: '2026-03-16',
      luxon: '2026-03-16T00:00:00.000+00:00',
      moment: '2026-03-16T00:00:00+00:00',
      dayjs: '2026-03-16T00:00:00+00:00',
    })) {
      it(`shows a value of the type ${valueType}`, async () => {
        await choose({ 'value-type': valueType });
        await pickDays(preview(), '2026-03-16');
        await eventually(value, printed);
      });
    }

    /** What an open picker has only with an option. */
    const SIGNS = {
      presets: '[data-slot=preset]',
      time: '[data-slot=timepicker]',
      slots: '[data-slot^=slots]',
      vertical: '[data-slot=months]',
      attach: 'input[data-testid=own-input]',
    };

    for (const look of LOOKS) {
      it(`opens the picker of each set of options in the ${look} look`, async () => {
        for (const mode of ['single', 'range'] as const) {
          for (const flags of combinationsFor(mode).filter((it) => !it.includes('lazy'))) {
            if (mode === 'range' && !flags.includes('presets')) continue;
            await choose({ look, mode }, flags);
            await pickDays(preview());
            await preview().locator('[data-date]').first().waitFor({ state: 'attached' });
            const shown = [];
            for (const [flag, sign] of Object.entries(SIGNS)) {
              if (await preview().locator(sign).count()) shown.push(flag);
            }
            expect(shown).withContext(mode).toEqual(flags);
            await page.keyboard.press('Escape');
          }
        }
      });

      it(`gives the value of an attached input in the ${look} look`, async () => {
        await choose({ look, 'value-type': 'iso' }, ['attach']);
        await preview().getByTestId('own-input').pressSequentially('3/16/2026\n');
        await eventually(value, "'2026-03-16'");
      });
    }
  });
});
