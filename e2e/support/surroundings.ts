import { fork } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser, BrowserContextOptions } from 'playwright-core';
import { frozenVersions, RELEASES } from '../../scripts/releases';
import { ROOT } from '../../scripts/run.mjs';
import { type Visit, visit } from './browser';
import { scratchFolder } from './scratch';
import { Workspace } from './workspace';

/** 1 April on the server, and still 31 March in Los Angeles. */
export const NOW = '2026-04-01T01:10:00Z';

export const BOOTSTRAP = 'node_modules/bootstrap/dist/css/bootstrap.css';

/** A `ng new --ssr` workspace with the libraries that a picker most often stands in. */
export function openSurroundings(): Promise<Workspace> {
  return Workspace.open({
    angular: 22,
    flags: ['--ssr', '--test-runner=karma'],
    packages: {
      '@angular/cdk': '*',
      '@angular/material': '*',
      '@tailwindcss/cli': '4.3.5',
      '@tailwindcss/forms': '0.5.11',
      'ag-grid-angular': '36.3.0',
      'ag-grid-community': '36.3.0',
      bootstrap: '5.3.8',
      'fast-check': '4.11.1',
      'zone.js': '0.16.0',
    },
    // The pinned builder asks for a release of @angular/ssr that is not published.
    pins: { '@angular/build': '22.3.0', '@angular/ssr': '22.3.0' },
  });
}

/** The app of e2e/surroundings, running. */
export interface Server {
  readonly url: string;
  /** What it has written to its standard error. */
  readonly errors: string[];
}

/** The development build has Angular's own checks of hydration and of change detection, and keeps whitespace. */
export const BUILDS = ['zoneless, in development', 'zone.js, in production'] as const;
export type BuildName = (typeof BUILDS)[number];

let started: Promise<Record<BuildName, Server>> | undefined;

/** One build's server. Both are built and started once per run. */
export async function server(build: BuildName = BUILDS[0]): Promise<Server> {
  return (await (started ??= startServers()))[build];
}

export interface PageOptions extends BrowserContextOptions {
  readonly build?: BuildName;
  readonly browser?: Browser;
}

/**
 * Gives a suite its way to open a page of the app. After each spec, the page must have had no
 * error or warning, which includes any breach of the server's content security policy.
 */
export function usePages() {
  const visits: Visit[] = [];
  afterEach(async () => {
    for (const { page, problems } of visits.splice(0)) {
      expect(problems).toEqual([]);
      await page.close();
    }
  });
  return async (path: string, { build, browser, ...options }: PageOptions = {}) => {
    const url = URL.canParse(path) ? path : path ? (await server(build)).url + path : 'about:blank';
    const opened = await visit(url, options, browser);
    visits.push(opened);
    if (path) await opened.page.locator('[data-ready]').waitFor({ state: 'attached' });
    return opened.page;
  };
}

/** The code block of docs/recipes.md that holds some text, so that what is tested is what is read. */
export function recipe(text: string): string {
  const page = readFileSync(join(ROOT, 'docs/recipes.md'), 'utf8');
  const blocks = Array.from(page.matchAll(/^```\w+\n(.*?)^```/gms), ([, code]) => code);
  const block = blocks.find((code) => code.includes(text));
  if (!block) throw new Error(`No code block of docs/recipes.md has "${text}".`);
  return block;
}

async function startServers(): Promise<Record<BuildName, Server>> {
  const workspace = await openSurroundings();
  await workspace.addDatepicker();
  await workspace.generate('picker');
  await workspace.generate('timepicker');
  await workspace.generate('picker', 'trip-picker', '--presets', '--time');
  await workspace.generate('picker', 'lazy-picker', '--lazy');
  await workspace.generate('picker', 'lazy-popup', '--lazy', '--attach');
  workspace.allowLargeBundle();
  workspace.copy('e2e/surroundings', 'src/app');
  workspace.write('src/app/date-editor.ts', recipe('class DateEditor'));
  addReleasedPages(workspace);
  workspace.edit('tsconfig.json', (json) =>
    json.replace('"angularCompilerOptions": {', '$& "preserveWhitespaces": true,'),
  );
  workspace.edit('src/index.html', (html) => html.replace('<app-root', '$& ngCspNonce="e2e"'));
  workspace.write(
    'public/material.css',
    `${workspace.read('node_modules/@angular/material/prebuilt-themes/azure-blue.css')}
    :root { --datepicker-accent: var(--mat-sys-primary) }`,
  );
  workspace.write('public/bootstrap.css', workspace.read(BOOTSTRAP));
  workspace.write(
    'tailwind.css',
    '@import "tailwindcss" source(none);\n@plugin "@tailwindcss/forms";',
  );
  await workspace.node(
    'node_modules/@tailwindcss/cli/dist/index.mjs',
    '--input=tailwind.css',
    '--output=public/tailwind.css',
  );
  const zoneless = await start(workspace, '--configuration=development');

  workspace.edit('tsconfig.json', (json) => json.replace('"preserveWhitespaces": true,', ''));
  workspace.edit('angular.json', (json) =>
    json.replace('"browser":', '"polyfills":["zone.js"],$&'),
  );
  workspace.edit('src/app/app.config.ts', (config) =>
    config
      .replace('ApplicationConfig,', '$& provideZoneChangeDetection,')
      .replace('providers: [', '$& provideZoneChangeDetection(),'),
  );
  return { [BUILDS[0]]: zoneless, [BUILDS[1]]: await start(workspace) };
}

/** Gives the pages under `released/` the first release's copies, to show that the core's fixes reach them. */
function addReleasedPages(workspace: Workspace): void {
  for (const copy of ['datepicker', 'time-field']) {
    workspace.copy(
      `${RELEASES}/${frozenVersions()[0]}/src/app/${copy}`,
      `src/app/released/${copy}`,
    );
  }
  for (const page of ['scene-page.ts', 'guest-page.ts']) {
    const source = workspace.read(`src/app/${page}`);
    workspace.write(
      `src/app/released/${page}`,
      source.replaceAll('timepicker', 'time-field').replaceAll('Timepicker', 'TimeField'),
    );
  }
}

async function start(workspace: Workspace, ...flags: string[]): Promise<Server> {
  const folder = scratchFolder();
  cpSync((await workspace.build(...flags)).folder, folder, { recursive: true });
  const child = fork(join(ROOT, 'e2e/surroundings/serve.mjs'), [folder, NOW], {
    execPath: workspace.toolchain.node,
    execArgv: [],
    env: { TZ: 'UTC', LC_ALL: 'ar_EG.UTF-8', NG_ALLOWED_HOSTS: '127.0.0.1' },
    stdio: ['ignore', 'ignore', 'pipe', 'ipc'],
  });
  const errors: string[] = [];
  child.stderr!.on('data', (text) => errors.push(String(text)));
  const [url] = await Promise.race([once(child, 'message'), once(child, 'close')]);
  if (typeof url !== 'string') throw new Error(`The server did not start:\n${errors.join('')}`);
  return { url, errors };
}
