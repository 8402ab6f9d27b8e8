import type { Browser } from 'playwright-core';
import { visit } from './browser';
import { type BuildName, server } from './surroundings';
import { type Driver, type Engine, Tab, type Viewport } from './tab';
import { type BrowserName, useBrowser } from './use-browser';
import { startWebKit } from './webkit';

export const ENGINES = ['Chromium', 'Firefox', 'WebKit'] as const;

const DESKTOP = { width: 1100, height: 800 };

async function openWithPlaywright(
  browser: Browser,
  url: string,
  viewport: Viewport,
): Promise<Driver> {
  const { page, problems } = await visit(url, { viewport }, browser);
  return {
    run: (code) => page.evaluate(code),
    // A press takes time, in which the page is drawn again.
    click: ({ x, y }) => page.mouse.click(x, y, { delay: 50 }),
    press: (chord) => page.keyboard.press(chord),
    screenshot: () => page.screenshot(),
    close: () => page.close().then(() => problems),
  };
}

function useEngine(name: BrowserName | 'WebKit'): Engine['open'] {
  if (name !== 'WebKit') {
    const browser = useBrowser(name);
    return async (url, viewport) => openWithPlaywright(await browser(), url, viewport);
  }
  let webkit: Engine | undefined;
  beforeAll(async () => (webkit = await startWebKit()));
  afterAll(() => webkit?.close());
  return (url, viewport) => {
    if (!webkit) pending('WebKitGTK is not installed. It runs on Linux only.');
    return webkit!.open(url, viewport);
  };
}

/** Like `usePages()`, for a suite that also runs in WebKit, whose system build Playwright cannot drive. */
export function useTabs(name: BrowserName | 'WebKit') {
  const open = useEngine(name);
  const drivers: Driver[] = [];
  afterEach(async () => {
    for (const driver of drivers.splice(0)) expect(await driver.close()).toEqual([]);
  });
  return async (path: string, build?: BuildName, viewport: Viewport = DESKTOP) => {
    const url = URL.canParse(path) ? path : (await server(build)).url + path;
    const tab = new Tab(await open(url, viewport));
    drivers.push(tab.driver);
    await tab.expect('[data-ready]');
    return tab;
  };
}
