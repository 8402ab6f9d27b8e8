import type { Page } from 'playwright-core';
import { eventually } from './picker-parts';

const POPUP = 'mat-datepicker-content, [data-slot=popup][role=dialog]';
const CELL = '.mat-calendar-body-cell, [data-slot=cell]:not([data-outside])';

/** What a user does with one field of e2e/migration, be its picker Material's or ours. */
export function fieldOf(page: Page, id: string) {
  const host = page.locator(`#${id}`);
  const input = host.locator('input');
  const popup = page.locator(POPUP);
  const settled = () =>
    page.evaluate(() => Promise.allSettled(document.getAnimations().map((it) => it.finished)));
  const cell = (text: number | string, within = popup) =>
    within.locator(CELL).filter({ hasText: new RegExp(`^\\s*(${text})\\s*$`, 'i') });

  return {
    host,
    input,
    popup,
    cell,
    open: () => host.locator('button').first().click(),
    closed: () => eventually(() => popup.count(), 0),

    async pick(...cells: (number | string)[]) {
      for (const text of cells) {
        await popup.waitFor();
        // Material's popup ignores a wish to close while it is still opening.
        await settled();
        await page.locator('.mat-datepicker-content-animating').waitFor({ state: 'detached' });
        await cell(text).click();
      }
    },

    async enter(text: string, index = 0) {
      await input.nth(index).focus();
      await input.nth(index).fill(text);
      await input.nth(index).blur();
    },

    expectValue: (value: string, name = id) =>
      eventually(() => page.evaluate(`journal.valueOf('${name}')`), value),
    expectHeard: (...entries: string[]) =>
      eventually(() => page.evaluate('journal.heard'), entries),
    expectErrors: (...messages: string[]) =>
      eventually(
        async () => (await host.locator('mat-error').allInnerTexts()).map((it) => it.trim()),
        messages,
      ),
  };
}
