import type { Page } from 'playwright-core';
import type { Desktop } from './desktop';
import type { Orca } from './orca';

/** A Thursday, in a month of six weeks that is followed by one of five. */
export const NOW = '2028-01-20T12:00:00';

/** A user who has only the keyboard and Orca. */
export class Listener {
  constructor(
    private readonly desktop: Desktop,
    private readonly orca: Orca,
    private readonly page: Page,
  ) {}

  async visit(url: string): Promise<void> {
    const { page, orca } = this;
    await page.clock.setFixedTime(NOW);
    await page.goto(url);
    // A new window has the focus in its address bar.
    await page.bringToFront();
    await page.locator('#start').waitFor();
    await orca.listen();
    // Orca can miss the first dialog that it meets in a newly started Firefox.
    await page.evaluate(() => {
      const dialog = document.body.appendChild(document.createElement('div'));
      dialog.role = 'dialog';
    });
    await orca.listen();
    await page.locator('#start').focus();
    await orca.listen();
  }

  /** Presses keys one by one, and gives what Orca says after the last. */
  async press(...keys: string[]): Promise<string> {
    let speech: string[] = [];
    for (const key of keys) {
      await this.desktop.press(key);
      // The log is also quiet while a busy browser has not got to the key, or has not drawn yet.
      await this.orca.notices('KEYBOARD_EVENT');
      await this.page.evaluate(
        () => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))),
      );
      speech = await this.orca.listen();
    }
    return speech.join(' | ');
  }
}
