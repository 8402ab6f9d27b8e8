import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import type { BrowserContextOptions, Page } from 'playwright-core';
import sirv from 'sirv';
import { SITE } from '../../demo/site/paths';
import { type Visit, visit } from './browser';

/** The site is served from a folder, as on many hosts, so a link from the root would break. */
const FOLDER = '/manual';

let served: Promise<string> | undefined;

/** The URL of the site that is in its output folder. */
export function siteUrl(): Promise<string> {
  return (served ??= serve());
}

async function serve(): Promise<string> {
  const files = sirv(SITE, { dev: true });
  const server = createServer((request, response) => {
    if (!request.url?.startsWith(`${FOLDER}/`)) return void response.writeHead(404).end();
    files(Object.assign(request, { url: request.url.slice(FOLDER.length) }), response);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}${FOLDER}/`;
}

/** Opens a page of the site in a new profile. Today is 10 March 2026, in UTC. */
export async function visitSite(path: string, options?: BrowserContextOptions): Promise<Visit> {
  const viewport = { width: 1400, height: 900 };
  const opened = await visit('about:blank', { timezoneId: 'UTC', viewport, ...options });
  await opened.page.clock.setFixedTime('2026-03-10T12:00:00Z');
  await goTo(opened.page, path);
  return opened;
}

export async function goTo(page: Page, path: string): Promise<void> {
  await page.goto((await siteUrl()) + path);
  await examplesLoaded(page);
}

/** Moves one of the switches at the top of the page. */
export async function setSwitch(page: Page, name: string, option: string): Promise<void> {
  await page.locator(`#switch-${name}`).selectOption(option);
  await examplesLoaded(page);
}

/** Waits until each example of the page is shown, with its stylesheet. */
export async function examplesLoaded(page: Page): Promise<void> {
  await page.evaluate('new Promise((done) => requestAnimationFrame(() => setTimeout(done)))');
  await page.waitForFunction(`
    !document.querySelector(':is(app-switches, app-configurator):empty') &&
    !document.querySelector(':is(app-live-example, app-preview):not([aria-busy=false])') &&
    [...document.querySelectorAll('link[rel=stylesheet]')].every((link) => link.sheet)`);
}

/** The part of a live example where its component is. */
export const stageOf = (page: Page, id: string) => page.locator(`[data-example=${id}] .stage`);
