import { type Browser, firefox } from 'playwright-core';
import { ensureFirefox } from '../../scripts/browsers.mjs';
import { browser } from './browser';

export type BrowserName = 'Chromium' | 'Firefox' | 'Firefox without anchors';

/**
 * Gives a suite a browser by name. Firefox is the system's own, driven over WebDriver BiDi, and
 * where there is none its specs are skipped. "Without anchors" has CSS anchor positioning off.
 */
export function useBrowser(name: BrowserName) {
  let own: Browser | undefined;
  beforeAll(async () => {
    const executablePath = name !== 'Chromium' && (await ensureFirefox());
    if (!executablePath) return;
    // Playwright is held at 1.64, as 1.66 opens pages with a command that Firefox ESR 153 lacks.
    own = await firefox.launch({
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
