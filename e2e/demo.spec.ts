import axe, { type AxeResults } from 'axe-core';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator, Page } from 'playwright-core';
import { buildDemo, DEMO } from '../demo/workspace.mjs';
import { visit } from './support/browser';
import { pickDays } from './support/pick-days';
import { eventually } from './support/picker-parts';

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
};

/** The examples that have a page of their own: the label of a field, and the value after 3/20/2026 is typed there. */
const FRAMED = {
  material: ['Due', "{ title: 'Report', period: null, due: '2026-03-20' }"],
  bootstrap: ['Day', "{ day: '2026-03-20', time: null }"],
  tailwind: ['Start date', "{ start: '2026-03-20', end: null }"],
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

describe('the demo', () => {
  let page: Page;
  let problems: readonly string[];

  beforeAll(async () => {
    const build = await buildDemo();
    expect(build.warnings).toEqual([]);
    ({ page, problems } = await visit(build, { timezoneId: 'UTC' }));
    await page.clock.setFixedTime('2026-03-10T12:00:00Z');
  });

  beforeEach(async () => {
    await page.setViewportSize({ width: 1280, height: 900 });
    await page.reload();
    await page.locator('app-example-card').first().waitFor();
  });

  afterEach(() => expect(problems).toEqual([]));

  it('has a visit for each example, and shows each with its own file', async () => {
    const cards = page.locator('app-example-card');
    expect(await cards.evaluateAll((all) => all.map(({ id }) => id))).toEqual(
      jasmine.arrayWithExactContents(Object.keys({ ...VISITS, ...FRAMED })),
    );
    const folder = join(DEMO, 'src/app/examples');
    for (const file of readdirSync(folder)) {
      const source = readFileSync(join(folder, file), 'utf8');
      if (!source.includes('@Component')) continue;
      await expectText(() => page.getByLabel(file).textContent(), source);
    }
    expect(await page.locator('#business-days').getByTestId('command').allTextContents()).toEqual([
      'ng g smk-datepicker:picker day-picker --value-type=iso',
      'ng g smk-datepicker:plugin payday --kind=rendering',
    ]);
  });

  for (const [id, [act, value]] of Object.entries(VISITS)) {
    it(`gives the value of what is done in ${id}`, async () => {
      await act(page.locator(`#${id} .stage`));
      await expectText(() => page.locator(`#${id}`).getByTestId('value').textContent(), value);
    });
  }

  for (const [id, [label, value]] of Object.entries(FRAMED)) {
    it(`shows the ${id} look under its own stylesheet`, async () => {
      await page.locator(`#${id}`).scrollIntoViewIfNeeded();
      const frame = page.frameLocator(`#${id} iframe`).locator('html');
      await type(frame, label, '3/20/2026');
      await expectText(() => frame.getByTestId('value').textContent(), value);
      const sheets = await frame.evaluate(() => Array.from(document.styleSheets, (it) => it.href));
      expect(sheets.filter(Boolean)).toEqual([jasmine.stringContaining(`/${id}.css`)]);
    });
  }

  it('switches locale, translation, direction and calendar, and keeps the value', async () => {
    const birthday = page.locator('#birthday .stage');
    const text = () => field(birthday, 'Date of birth').inputValue();
    await type(birthday, 'Date of birth', '3/4/1985');

    await page.locator('#locale').selectOption('de-DE');
    await birthday.getByRole('button', { name: 'Datum auswählen' }).waitFor();
    await expectText(text, '4.3.1985');
    await page.locator('#calendar').selectOption('Buddhist');
    await expectText(text, /2528/);
    await page.locator('#locale').selectOption('he-IL');
    await birthday.locator('[data-slot=datepicker][dir=rtl]').waitFor();
  });

  it('shows every locale and calendar that it offers', async () => {
    const period = page.locator('#five-days [data-slot=period]');
    for (const select of [page.locator('#calendar'), page.locator('#locale')]) {
      const labels = new Set<string>();
      for (const label of await select.locator('option').allTextContents()) {
        await select.selectOption({ label });
        await page.evaluate(() => new Promise(requestAnimationFrame));
        labels.add(await period.innerText());
      }
      expect(labels.size).toBeGreaterThan(7);
    }
  });

  it("switches the pickers' theme", async () => {
    const input = page.locator('#birthday [data-slot=input]');
    const color = () => input.evaluate((element) => getComputedStyle(element).color);
    await page.locator('#theme').selectOption('Dark');
    await expectText(color, 'rgb(236, 238, 243)');
    await page.locator('#theme').selectOption('Light');
    await expectText(color, 'rgb(27, 31, 39)');
  });

  for (const theme of ['Light', 'Dark', 'Orchid']) {
    it(`has no fault that axe finds, in the ${theme} theme`, async () => {
      await page.locator('#theme').selectOption(theme);
      await page.addScriptTag({ content: axe.source });
      const { violations } = await page.evaluate<AxeResults>(
        "axe.run({ exclude: '.code:not(#birthday *)' }, { resultTypes: ['violations'] })",
      );
      const faults = violations.flatMap(({ id, nodes }) =>
        nodes.map(({ html }) => `${id}: ${html}`),
      );
      // A hotel day's price is its description, where axe looks for it in the name.
      expect(
        faults.filter((fault) => !/^label-content-name-mismatch.*title="€/.test(fault)),
      ).toEqual([]);
    });
  }

  it('fits a screen of 320 px', async () => {
    await page.setViewportSize({ width: 320, height: 640 });
    const tooWide = await page
      .locator('html, .stage')
      .evaluateAll((all) =>
        all
          .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
          .map((element) => element.closest('[id]')?.id ?? 'the page'),
      );
    expect(tooWide).toEqual([]);
  });
});
