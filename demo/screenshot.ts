// `npm run screenshot` retakes the manual's pictures from the site's live examples.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Locator } from 'playwright-core';
import { browser, closeBrowser } from '../e2e/support/browser';
import { pickDays } from '../e2e/support/pick-days';
import { stageOf, visitSite } from '../e2e/support/site';
import { ROOT } from '../scripts/run.mjs';

/** An example of the site, and what is done in it before the picture. */
interface Scene {
  readonly page: string;
  readonly example: string;
  readonly act: (stage: Locator) => Promise<unknown>;
}

const MARGIN = 20;
const TRIGGER = '[aria-haspopup=dialog][data-slot=trigger]';

/** Only the example is visible, on white, and its popup has room below it. */
const STAGE_ALONE = `
  body { visibility: hidden; background: #fff !important; }
  .example { overflow: visible !important; }
  .stage { visibility: visible; }
  .stage pre { visibility: hidden; }
  .stage, .scene { background: none !important; }`;

const open = (stage: Locator) => stage.locator(TRIGGER).last().click();

/** Picks days, and opens the popup again to show them. */
function showDays(...days: string[]): Scene['act'] {
  return async (stage) => {
    await open(stage);
    for (const day of days) await stage.locator(`[data-date="2026-${day}"]`).first().click();
    await open(stage);
  };
}

function showPreset(name: string): Scene['act'] {
  return async (stage) => {
    await open(stage);
    await stage.getByRole('button', { name }).click();
    await open(stage);
  };
}

const guide = (name: string, act: Scene['act']): Scene => ({
  page: `docs/guides/${name}.html`,
  example: `guides-${name}-1`,
  act,
});
const gallery = (example: string, act: Scene['act']): Scene => ({
  page: 'examples.html',
  example,
  act,
});

/** Each picture, with its scenes from left to right. */
const PICTURES: Record<string, Scene[]> = {
  looks: [
    gallery('material', showDays('03-18')),
    gallery('bootstrap', showDays('03-18')),
    gallery('tailwind', showDays('03-16', '03-20')),
  ],
  presets: [{ page: 'index.html', example: 'readme-2', act: showPreset('This month') }],
  birthday: [guide('birthday', open)],
  stay: [guide('stay', showDays('03-28', '04-04'))],
  'report-period': [guide('report-period', showPreset('Last 30 days'))],
  appointment: [guide('appointment', (stage) => pickDays(stage, '2026-03-12'))],
  'material-form': [guide('material-form', showDays('03-16', '03-20'))],
  migration: [gallery('material', showDays('03-18'))],
  plugin: [guide('plugin', open)],
};

async function shoot({ page: path, example, act }: Scene): Promise<Buffer> {
  const viewport = { width: 1400, height: 1000 };
  const { page, problems } = await visitSite(path, { viewport, reducedMotion: 'reduce' });
  const stage = stageOf(page, example);
  await page.addStyleTag({ content: STAGE_ALONE });
  await stage.evaluate((element) => element.scrollIntoView());
  await act(stage);
  await page.mouse.move(0, 0);

  const popup = stage.locator('[data-slot=popup]:popover-open');
  const fields = stage.locator('mat-form-field, label, input, [data-slot=trigger]');
  const boxes = await popup
    .or(fields)
    .filter({ visible: true })
    .evaluateAll((all) => all.map((element) => element.getBoundingClientRect().toJSON()));
  const x = Math.min(...boxes.map(({ left }) => left)) - MARGIN;
  const y = Math.min(...boxes.map(({ top }) => top)) - MARGIN;
  const width = Math.max(...boxes.map(({ right }) => right)) + MARGIN - x;
  const height = Math.max(...boxes.map(({ bottom }) => bottom)) + MARGIN - y;
  const picture = await page.screenshot({ clip: { x, y, width, height }, animations: 'disabled' });
  if (problems.length) throw new Error(problems.join('\n'));
  await page.close();
  return picture;
}

async function sideBySide(pictures: readonly Buffer[]): Promise<Buffer> {
  const page = await (await browser()).newPage();
  const images = pictures.map((it) => `<img src="data:image/png;base64,${it.toString('base64')}">`);
  const style = 'display: flex; align-items: start; width: max-content; margin: 0';
  await page.setContent(`<!doctype html><body style="${style}">${images.join('')}`);
  return page.locator('body').screenshot();
}

async function retakeAll(): Promise<void> {
  for (const [name, scenes] of Object.entries(PICTURES)) {
    const pictures = [];
    for (const scene of scenes) pictures.push(await shoot(scene));
    writeFileSync(join(ROOT, `docs/pictures/${name}.png`), await sideBySide(pictures));
  }
}

void retakeAll().finally(closeBrowser);
