import axe, { type AxeResults } from 'axe-core';
import type { Page } from 'playwright-core';

/** A hotel day's price is its description, where axe looks for it in the name. */
const HOTEL_PRICE = /^label-content-name-mismatch.*title="€/;

/**
 * What any of axe's rules finds. All code has the same few colours, and each word takes axe a
 * while, so the words of code are checked only on request.
 */
export async function axeFaults(page: Page, { withCode = false } = {}): Promise<string[]> {
  await page.evaluate(axe.source);
  const context = JSON.stringify({ exclude: withCode ? [] : ['.shiki .line'] });
  const { violations } = await page.evaluate<AxeResults>(
    `axe.run(${context}, { resultTypes: ['violations'] })`,
  );
  return violations
    .flatMap(({ id, nodes }) => nodes.map(({ html }) => `${id}: ${html}`))
    .filter((fault) => !HOTEL_PRICE.test(fault));
}

/** The examples whose content is wider than they are, and the page itself if it is. */
export function tooWide(page: Page): Promise<string[]> {
  return page
    .locator('html, .stage')
    .evaluateAll((all) =>
      all
        .filter(({ scrollWidth, clientWidth }) => scrollWidth > clientWidth)
        .map((it) => it.closest('[data-example]')?.getAttribute('data-example') ?? it.localName),
    );
}
