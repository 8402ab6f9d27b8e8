import type { CDPSession, JSHandle, Page } from 'playwright-core';
import { visit } from '../e2e/support/browser';
import type { App } from './build-app';
import type { Selectors } from './contenders';
import { type Probe, createProbe } from './probe';

/** An app that is loaded in a new profile, with a process of its own, and not yet started. */
export interface Session {
  readonly page: Page;
  readonly probe: JSHandle<Probe>;
  readonly devtools: CDPSession;
}

/** Takes a measurement, which is void if the app reported an error meanwhile. */
export async function inSession<T>(
  app: App,
  selectors: Selectors,
  measure: (session: Session) => Promise<T>,
): Promise<T> {
  const { page, problems } = await visit(app.url, { viewport: { width: 1280, height: 900 } });
  try {
    // tsx wraps named functions in this call, which then travels with the probe's source.
    await page.evaluate('void (globalThis.__name = (fn) => fn)');
    const probe = await page.evaluateHandle(createProbe, selectors);
    const devtools = await page.context().newCDPSession(page);
    const result = await measure({ page, probe, devtools });
    if (problems.length) throw new Error(`${app.folder} reported:\n${problems.join('\n')}`);
    return result;
  } finally {
    await page.close();
  }
}
