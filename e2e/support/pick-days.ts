import type { Locator } from 'playwright-core';

/** Opens a picker's popup and clicks days in it, as a person would. */
export async function pickDays(picker: Locator, ...days: string[]): Promise<void> {
  await picker.locator('[data-slot=trigger]').click();
  for (const day of days) await picker.locator(`[data-date="${day}"]`).click();
}
