// `npm run screenshot` retakes the manual's pictures: one from src/showcase.ts, and one of the looks.
import { join } from 'node:path';
import { closeBrowser, visit } from '../e2e/support/browser';
import { pickDays } from '../e2e/support/pick-days';
import { ROOT } from '../scripts/run.mjs';
import { buildDemo } from './workspace.mjs';

async function retakeShowcase(): Promise<void> {
  const { page, problems } = await visit(await buildDemo('--browser=src/showcase.ts'), {
    viewport: { width: 1100, height: 505 },
    // About twice the width of a README on GitHub.
    deviceScaleFactor: 1.6,
    reducedMotion: 'reduce',
  });
  const picker = page.locator('app-report-picker');
  await picker.locator('[data-slot=trigger]').click();
  await picker.getByRole('button', { name: 'Last 30 days' }).click();
  await picker.getByRole('button', { name: 'Apply' }).click();
  await pickDays(picker);
  await page.mouse.move(0, 0);
  if (problems.length) throw new Error(problems.join('\n'));
  await page.screenshot({ path: join(ROOT, 'docs/screenshot.png') });
}

async function retakeLooks(): Promise<void> {
  const looks = ['material', 'bootstrap', 'tailwind'];
  const { page, problems } = await visit(await buildDemo(), {
    viewport: { width: 1260, height: 560 },
    reducedMotion: 'reduce',
  });
  await page.clock.setFixedTime('2026-03-10T12:00');
  // Each frame is wider than a phone, and is cut to its content.
  const frames = looks.map(
    (look) => `<iframe id="${look}" src="?example=${look}&theme=Light" width="700" height="900"
      style="flex: none; border: 0; margin-right: -280px"></iframe>`,
  );
  await page.setContent(
    `<body style="display: flex; margin: 0; overflow: hidden">${frames.join('')}`,
  );
  for (const look of looks) {
    const frame = page.frameLocator(`#${look}`);
    await frame.getByTestId('value').evaluate((value) => value.remove());
    const trigger = frame.locator('[aria-haspopup=dialog][data-slot=trigger]').last();
    await trigger.evaluate((button: HTMLElement) => {
      // A popup closes when the focus goes to the next frame.
      addEventListener('focusout', (event) => event.stopPropagation(), true);
      button.click();
    });
    await frame.locator('[data-slot=popup]').waitFor();
  }
  if (problems.length) throw new Error(problems.join('\n'));
  await page.screenshot({ path: join(ROOT, 'docs/looks.png') });
}

void retakeShowcase().then(retakeLooks).finally(closeBrowser);
