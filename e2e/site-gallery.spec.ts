import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { EXAMPLES } from '../demo/site/paths';
import { axeFaults, tooWide } from './site/faults';
import { useSite } from './site/use-site';
import { pickDays } from './support/pick-days';
import { eventually } from './support/picker-parts';
import { examplesLoaded, setSwitch, stageOf, visitSite } from './support/site';

/** What a visitor does in an example, and the value that it then shows. Today is 10 March 2026. */
const VISITS: Record<string, [(stage: Locator) => Promise<unknown>, string]> = {
  analytics: [
    async (stage) => {
      await stage.getByLabel('inline').uncheck();
      await pickDays(stage);
      await press(stage, 'Last 7 days');
      await stage.locator('[data-slot=compare]').check();
      await press(stage, 'Apply');
    },
    `{ period: ${range('03-04', '03-10')}, previous: ${range('02-25', '03-03')} }`,
  ],
  'hotel-stay': [
    async (stage) => {
      await stage.locator('[data-availability=ready]').waitFor();
      await stage.getByLabel('Fail the next request').check();
      await press(stage, 'Next month');
      await press(stage, 'Try again');
      await stage.locator('[data-availability=ready]').waitFor();
      await press(stage, 'Previous month');
      await stage.locator('[data-date="2026-03-23"][title^="Sold out."]').waitFor();
      expect(await day(stage, '03-20').getAttribute('title')).toBe('€139');
      await day(stage, '03-20').getByText('€139').click();
      await stage.locator('[data-date="2026-03-21"][data-disabled]').waitFor();
      await stage.locator('[data-date="2026-03-24"][data-disabled]').waitFor();
      await day(stage, '03-23').click();
      await expectText(() => stage.locator('input[data-part=end]').inputValue(), '3/23/2026');
      const style = await day(stage, '03-23').evaluate(
        (cell) => getComputedStyle(cell).textDecorationLine,
      );
      expect(style).withContext('the line through a good check-out day').toBe('none');
    },
    range('03-20', '03-23'),
  ],
  'report-filter': [
    async (stage) => {
      await pickDays(stage);
      await press(stage, 'Upcoming');
      await stage.getByText('GET /invoices?from=2026-03-10').waitFor();
      await pickDays(stage, '2026-03-20');
      await press(stage, 'No start date');
      await expectText(() => field(stage, 'Invoices due').inputValue(), 'Until 3/20/2026');
    },
    "{ start: null, end: '2026-03-20' }",
  ],
  'fiscal-quarters': [
    async (stage) => {
      await pickDays(stage);
      await stage.locator('[data-period]:focus').press('Shift+ArrowRight');
      await stage.locator('[data-period="2026-04-01"]:focus').press('Enter');
      await expectText(() => field(stage, 'Quarters').inputValue(), 'Q4 2025/26 – Q1 2026/27');
    },
    range('01-01', '06-30'),
  ],
  birthday: [(stage) => type(stage, 'Date of birth', '3/4/35'), "new Date('1935-03-04T00:00')"],
  meeting: [
    async (stage) => {
      await type(stage, 'Tokyo', '3/12/2026 11:30 PM');
      // New York's clocks have gone forward by then, and Berlin's have not.
      await expectText(() => field(stage, 'New York').inputValue(), /10:30\sAM/);
      await expectText(() => field(stage, 'Berlin').inputValue(), /3:30\sPM/);
    },
    "new Date('2026-03-12T14:30')",
  ],
  'business-days': [
    async (stage) => {
      await type(stage, 'Payment date', 'in 4 days');
      await stage.locator('[data-slot=error]', { hasText: 'working day' }).waitFor();
      await pickDays(stage);
      await stage.locator('[data-date="2026-03-15"].payday').waitFor();
      await stage.locator('[data-date]:focus').press('w');
    },
    "'2026-03-17'",
  ],
  'signal-form': [
    async (stage) => {
      await type(stage, 'Issued', '3/10/2026');
      await type(stage, 'Due', '3/9/2026');
      await field(stage, 'Due').blur();
      await stage.getByText('cannot be due before').waitFor();
      await type(stage, 'Due', '4/9/2026');
      await stage.getByText('Valid: true').waitFor();
    },
    "{ issued: '2026-03-10', due: '2026-04-09' }",
  ],
  headless: [
    async (stage) => {
      await press(stage, 'Next month');
      await day(stage, '04-15').click();
    },
    "new Date('2026-04-15T00:00')",
  ],
  modes: [
    async (stage) => {
      await day(stage, '03-11').click();
      for (const mode of await stage.getByRole('radio').all()) await mode.check();
      await stage.getByLabel('quarter', { exact: true }).check();
      await stage.locator('[data-view=quarter] [data-period="2026-04-01"]').click();
    },
    range('04-01', '06-30'),
  ],
  shifts: [
    (stage) => stage.getByRole('checkbox', { name: /Friday/ }).click(),
    "['2026-03-06', '2026-03-13', '2026-03-20', '2026-03-27']",
  ],
  'five-days': [(stage) => day(stage, '03-30').click(), range('03-30', '04-03')],
  holidays: [
    async (stage) => {
      await day(stage, '12-22').click();
      await day(stage, '12-25').click({ force: true });
      await stage.locator('[data-refusal]', { hasText: 'Christmas Day' }).waitFor();
    },
    "'2026-12-22'",
  ],
  'two-controls': [
    (stage) => pickDays(stage, '2026-03-16', '2026-03-20'),
    "{ from: '2026-03-16', to: '2026-03-20' }",
  ],
  'opening-hours': [
    async (stage) => {
      await stage.getByRole('combobox', { name: 'Opens' }).fill('9:30 am');
      await stage.getByRole('button').last().click();
      await stage.getByRole('option', { name: /^5:\d0\sPM/ }).click();
    },
    "{ opens: new Date('2026-03-10T09:30'), closes: new Date('2026-03-10T17:30') }",
  ],
  appointment: [
    async (stage) => {
      await pickDays(stage, '2026-03-12');
      await stage.getByRole('option').first().click();
    },
    "new Date('2026-03-12T09:00')",
  ],
  reminder: [
    async (stage) => {
      for (const input of await stage.locator('[data-slot=input]').all()) {
        const before = await input.inputValue();
        for (const key of ['Home', 'ArrowUp']) await input.press(key);
        await eventually(async () => (await input.inputValue()) !== before, true);
      }
    },
    "{ from: '2027-02-28', at: '08:30' }",
  ],
  'written-text': [
    async (stage) => {
      const [days, time] = await stage.locator('[data-slot=input]').all();
      await days.pressSequentially('vom 9. bis 14. April\n');
      await time.pressSequentially('halb acht abends\n');
    },
    `{ days: ${range('04-09', '04-14')}, time: '19:30' }`,
  ],
  'custom-templates': [
    async (stage) => {
      await pickDays(stage);
      await press(stage, 'Forward');
      await stage.locator('strong', { hasText: 'April 2026' }).waitFor();
      await press(stage, 'In a week');
    },
    "'2026-03-17'",
  ],
  playground: [
    async (stage) => {
      for (const box of await stage.locator('.switches input').all()) await box.dblclick();
      await stage.getByLabel('months').selectOption('2');
      await pickDays(stage, '2026-04-22');
    },
    "'2026-04-22'",
  ],
  material: [
    (stage) => type(stage, 'Due', '3/20/2026'),
    "{ title: 'Report', period: null, due: '2026-03-20' }",
  ],
  bootstrap: [(stage) => type(stage, 'Day', '3/20/2026'), "{ day: '2026-03-20', time: null }"],
  tailwind: [
    (stage) => type(stage, 'Start date', '3/20/2026'),
    "{ start: '2026-03-20', end: null }",
  ],
};

function range(start: string, end: string): string {
  return `{ start: '2026-${start}', end: '2026-${end}' }`;
}

const day = (stage: Locator, date: string) => stage.locator(`[data-date="2026-${date}"]`);
const field = (stage: Locator, label: string) =>
  stage.getByLabel(label).and(stage.locator('[data-slot=input]'));
const press = (stage: Locator, name: string) =>
  stage.getByRole('button', { name, exact: true }).click();

async function type(stage: Locator, label: string, text: string): Promise<void> {
  await field(stage, label).fill(text);
  await field(stage, label).press('Enter');
}

function expectText(read: () => Promise<string | null>, expected: string | RegExp) {
  if (typeof expected === 'string') return eventually(read, expected);
  // A text that does not match stands in the failure.
  return eventually(() => read().then((text) => expected.test(text ?? '') || text), true);
}

describe("The site's gallery", () => {
  let page: Page;
  let problems: readonly string[];
  const example = (id: string) => page.locator(`[data-example=${id}]`);

  useSite();
  beforeAll(async () => ({ page, problems } = await visitSite('examples.html')));
  afterAll(() => page.close());

  beforeEach(async () => {
    await page.setViewportSize({ width: 1400, height: 900 });
    await page.evaluate(() => localStorage.clear());
    await page.reload();
    await examplesLoaded(page);
  });
  afterEach(() => expect(problems).toEqual([]));

  it('has a visit for each example', async () => {
    const ids = await page
      .locator('app-live-example')
      .evaluateAll((all) => all.map(({ dataset }) => dataset['example']));
    expect(ids).toEqual(jasmine.arrayWithExactContents(Object.keys(VISITS)));
  });

  it('shows each example file, with the imports that it would have in an app', async () => {
    for (const file of readdirSync(EXAMPLES)) {
      const source = readFileSync(join(EXAMPLES, file), 'utf8');
      if (!source.includes('@Component')) continue;
      const shown = example(file.replace('.ts', '')).locator('+ .code pre').textContent();
      expect(await shown).toBe(source.replace(/\.\.\/generated\/\w+/g, '.').trimEnd());
    }
  });

  it('shows the commands that generate what an example imports', async () => {
    const commands = page.locator('.code:has(+ .example > [data-example=business-days]) .line');
    expect(await commands.allTextContents()).toEqual([
      'ng g smk-datepicker:picker day-picker --value-type=iso',
      'ng g smk-datepicker:plugin payday --kind=rendering',
    ]);
  });

  for (const [id, [act, value]] of Object.entries(VISITS)) {
    it(`gives the value of what is done in ${id}`, async () => {
      await act(stageOf(page, id));
      await expectText(() => example(id).getByTestId('value').textContent(), value);
    });
  }

  it('switches locale, translation, direction and calendar, and keeps the value', async () => {
    const birthday = stageOf(page, 'birthday');
    const text = () => field(birthday, 'Date of birth').inputValue();
    await type(birthday, 'Date of birth', '3/4/1985');

    await setSwitch(page, 'locale', 'de-DE');
    await birthday.getByRole('button', { name: 'Datum auswählen' }).waitFor();
    await expectText(text, '4.3.1985');
    await setSwitch(page, 'calendar', 'Buddhist');
    await expectText(text, /2528/);
    await setSwitch(page, 'locale', 'he-IL');
    await birthday.locator('[data-slot=datepicker][dir=rtl]').waitFor();
  });

  it('shows every locale and calendar that it offers', async () => {
    const period = stageOf(page, 'five-days').locator('[data-slot=period]');
    for (const name of ['calendar', 'locale']) {
      const labels = new Set<string>();
      for (const label of await page.locator(`#switch-${name} option`).allTextContents()) {
        await setSwitch(page, name, label.trim());
        labels.add(await period.innerText());
      }
      expect(labels.size).toBeGreaterThan(7);
    }
  });

  it("switches the pickers' theme", async () => {
    const input = stageOf(page, 'birthday').locator('[data-slot=input]');
    const color = () => input.evaluate((element) => getComputedStyle(element).color);
    await setSwitch(page, 'theme', 'Dark');
    await expectText(color, 'rgb(236, 238, 243)');
    await setSwitch(page, 'theme', 'Light');
    await expectText(color, 'rgb(27, 31, 39)');
  });

  /** An element of each look, and a style that only its library's stylesheet gives it. */
  const LIBRARY_STYLES = {
    material: ['.mdc-text-field--filled', 'background-color', 'rgb(224, 226, 236)'],
    bootstrap: ['.form-control', 'border-top-color', 'rgb(222, 226, 230)'],
    tailwind: ['.rounded-md', 'border-top-left-radius', '6px'],
  };

  for (const [look, [selector, property, value]] of Object.entries(LIBRARY_STYLES)) {
    it(`switches to the ${look} look, with the styles of its library`, async () => {
      await setSwitch(page, 'look', look);
      const element = stageOf(page, 'birthday').locator(selector).first();
      const read = () =>
        element.evaluate((it, name) => getComputedStyle(it).getPropertyValue(name), property);
      await expectText(read, value);
    });

    it(`fits a screen of 320 px in the ${look} look`, async () => {
      await page.setViewportSize({ width: 320, height: 640 });
      await setSwitch(page, 'look', look);
      expect(await tooWide(page)).toEqual([]);
    });
  }

  it("keeps the libraries' styles out of the page around the examples", async () => {
    const heading = page.locator('h1');
    const styleOf = () =>
      heading.evaluate((it) => getComputedStyle(it).font + getComputedStyle(it).boxSizing);
    const withLibraries = await styleOf();
    await page.evaluate(`document.querySelectorAll('link[rel=stylesheet]:not([href$="styles.css"])')
      .forEach((link) => link.remove())`);
    expect(withLibraries).toBe(await styleOf());
  });

  for (const [look, theme] of [
    ['plain', 'dark'],
    ['plain', 'orchid'],
    ['material', 'dark'],
    ['bootstrap', 'light'],
    ['tailwind', 'dark'],
  ]) {
    it(`has no fault that axe finds, in the ${look} look and the ${theme} theme`, async () => {
      await setSwitch(page, 'theme', theme);
      await setSwitch(page, 'look', look);
      expect(await axeFaults(page)).toEqual([]);
    });
  }
});
