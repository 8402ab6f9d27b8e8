import { createRequire } from 'node:module';
import { join } from 'node:path';
import type { Browser, BrowserType } from 'playwright-core';
import { ensureFirefox } from '../../scripts/browsers.mjs';
import { installTool } from '../../scripts/install.mjs';
import { browser } from './browser';

/** The checkout's own Playwright opens each page with a command that Firefox ESR 153 lacks. */
async function firefoxDriver(): Promise<BrowserType> {
  const folder = await installTool('playwright-core', '1.64.1');
  return createRequire(join(folder, 'package.json'))(folder).firefox;
}

/**
 * Gives a suite a browser by name. Firefox is the system's own, driven over WebDriver BiDi, and
 * where there is none its specs are skipped. "Without anchors" has CSS anchor positioning off.
 */
export function useBrowser(name: 'Chromium' | 'Firefox' | 'Firefox without anchors') {
  let own: Browser | undefined;
  beforeAll(async () => {
    const executablePath = name !== 'Chromium' && (await ensureFirefox());
    if (!executablePath) return;
    own = await (
      await firefoxDriver()
    ).launch({
      channel: 'moz-firefox',
      executablePath,
      firefoxUserPrefs: {
        // It resolves no host name, so pages stay on this machine.
        'network.dns.disabled': true,
        'layout.css.anchor-positioning.enabled': name === 'Firefox',
      },
    });
  });
  afterAll(() => own?.close());

  return async (): Promise<Browser> => {
    if (name !== 'Chromium' && !own) pending('Firefox is not installed.');
    return own ?? browser();
  };
}
