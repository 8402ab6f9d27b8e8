// `npm run screenshot` retakes docs/screenshot.png from src/showcase.ts.
import { join } from 'node:path';
import { closeBrowser, visit } from '../e2e/support/browser';
import { pickDays } from '../e2e/support/pick-days';
import { ROOT } from '../scripts/run.mjs';
import { buildDemo } from './workspace.mjs';

async function retake(): Promise<void> {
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

void retake().finally(closeBrowser);
