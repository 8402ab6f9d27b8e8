import { type Browser, chromium, firefox } from 'playwright-core';
import { ensureChrome, ensureFirefox } from '../../scripts/browsers.mjs';
import type { Desktop } from './desktop';

export const BROWSERS = ['Chromium', 'Firefox'] as const;
export type BrowserName = (typeof BROWSERS)[number];

/** A browser with a window on the desktop. It resolves no host name, so pages stay on this machine. */
export async function launchBrowser(name: BrowserName, { env }: Desktop): Promise<Browser> {
  if (name === 'Chromium') {
    return chromium.launch({
      executablePath: await ensureChrome(),
      headless: false,
      env,
      // Chromium refuses its sandbox to root.
      chromiumSandbox: process.getuid?.() !== 0,
      args: [
        '--force-renderer-accessibility',
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ],
    });
  }
  const executablePath = await ensureFirefox();
  if (!executablePath) throw new Error('Firefox is not installed.');
  return firefox.launch({
    channel: 'moz-firefox',
    executablePath,
    headless: false,
    env,
    // Automation fakes the window's focus unless it is told not to.
    firefoxUserPrefs: { 'network.dns.disabled': true, 'focusmanager.testmode': false },
  });
}
