import { join } from 'node:path';
import { type Browser, type BrowserContextOptions, type Page, chromium } from 'playwright-core';
import { ensureChrome } from '../../scripts/browsers.mjs';
import { serve } from './serve';
import type { Build } from './workspace';

/** This list replaces Playwright's own. */
const DISABLED_FEATURES = [
  // Each window would load two pages for its address bar, which doubles the cost of opening one.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // These hold back input after a navigation, or go to the network.
  'PaintHolding',
  'AvoidUnnecessaryBeforeUnloadCheckSync',
  'AimEnabled',
  'MediaRouter',
  'NetworkTimeServiceQuerying',
  'OptimizationHints',
  'Translate',
];

let launched: Promise<Browser> | undefined;

/** The one Chromium of this run. It resolves no host name, so pages stay on this machine. */
export function browser(): Promise<Browser> {
  return (launched ??= ensureChrome().then((executablePath) =>
    chromium.launch({
      executablePath,
      args: [
        '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1, EXCLUDE localhost',
        `--disable-features=${DISABLED_FEATURES.join()}`,
      ],
    }),
  ));
}

export async function closeBrowser(): Promise<void> {
  await (await launched)?.close();
  launched = undefined;
}

export interface Visit {
  readonly page: Page;
  /** Uncaught errors, and errors and warnings in the console, so far. */
  readonly problems: readonly string[];
}

/** The URL at which a built app is served. */
export const urlOf = ({ folder }: Build) => serve(join(folder, 'browser'));

/** Opens a built app, or the URL of a running one, in a new profile. */
export async function visit(
  app: Build | string,
  options?: BrowserContextOptions,
  inBrowser?: Browser,
): Promise<Visit> {
  const page = await (inBrowser ?? (await browser())).newPage({ locale: 'en-US', ...options });
  const problems: string[] = [];
  page.on('pageerror', (error) => problems.push(error.message));
  page.on('console', (message) => {
    if (['error', 'warning'].includes(message.type())) problems.push(message.text());
  });
  await page.goto(typeof app === 'string' ? app : await urlOf(app));
  return { page, problems };
}
