import type { Locator } from 'playwright-core';
import { useSite } from './site/use-site';
import { pickDays } from './support/pick-days';
import { eventually } from './support/picker-parts';
import { stageOf, visitSite } from './support/site';

/** What a reader does in a guide's example, and a text that the example then shows. */
const STEPS: Record<string, [(stage: Locator) => Promise<unknown>, string]> = {
  'birthday-1': [(stage) => type(stage, '3/4/40'), 'Value: 1940-03-04'],
  'birthday-2': [(stage) => type(stage, '3/11/2008'), 'You must be 18 or older.'],
  'stay-1': [(stage) => pickDays(stage, '2026-03-16', '2026-03-19'), 'Nights: 3'],
  'stay-2': [(stage) => type(stage, '7/10/2030 - 7/14/2030'), 'Sold out.'],
  'report-period-1': [
    async (stage) => {
      await pickDays(stage);
      await stage.getByRole('button', { name: 'Last 30 days' }).click();
    },
    'Report from 2026-02-09 to 2026-03-10',
  ],
  'appointment-1': [
    async (stage) => {
      await pickDays(stage, '2026-03-12');
      await stage.getByRole('option').first().click();
    },
    'Starts: Mar 12, 2026, 9:00:00',
  ],
  'material-form-1': [
    (stage) => pickDays(stage, '2026-03-16', '2026-03-19'),
    '"end": "2026-03-19T00:00:00.000Z"',
  ],
  'plugin-1': [(stage) => type(stage, '3/16/2026'), 'We are closed on Mondays.'],
};

async function type(stage: Locator, text: string): Promise<void> {
  await stage.locator('[data-slot=input]').pressSequentially(`${text}\n`);
  await stage.locator('[data-slot=input]').blur();
}

describe("The guides' examples", () => {
  useSite();

  for (const [id, [act, text]] of Object.entries(STEPS)) {
    it(`${id} does what its guide says`, async () => {
      const { page, problems } = await visitSite(`docs/guides/${id.replace(/-\d$/, '')}.html`);
      const stage = stageOf(page, `guides-${id}`);
      await act(stage);
      // A text that does not match stands in the failure.
      await eventually(() => stage.innerText().then((all) => all.includes(text) || all), true);
      expect(problems).toEqual([]);
      await page.close();
    });
  }
});
