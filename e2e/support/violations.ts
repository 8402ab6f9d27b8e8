import axe from 'axe-core';
import type { Page } from 'playwright-core';

/** What axe finds against WCAG 2.2 AA, once the page's animations have ended. */
export async function violations(page: Page): Promise<unknown> {
  await page.evaluate(axe.source);
  return page.evaluate(`Promise.allSettled(document.getAnimations().map((it) => it.finished))
    .then(() => axe.run({ runOnly: ['wcag2a', 'wcag2aa', 'wcag21a', 'wcag21aa', 'wcag22aa'] }))
    .then(({ violations }) => violations.map(({ id, nodes }) => id + nodes[0].html))`);
}
