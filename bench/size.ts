import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { gzipSync } from 'node:zlib';
import type { App } from './build-app';
import { NO_PICKER, type Selectors } from './contenders';
import { inSession } from './session';

export interface Size {
  /** Bytes of JavaScript and CSS, each file compressed on its own. */
  readonly gzip: number;
  /** Minified bytes by source module, before compression. */
  readonly modules: ReadonlyMap<string, number>;
}

interface Stats {
  readonly outputs: Record<string, { inputs: Record<string, { bytesInOutput: number }> }>;
}

/** What the browser has loaded once the app has started and its popup, if it has one, is open. */
export async function loadedSize(app: App, selectors?: Selectors): Promise<Size> {
  const urls = await inSession(app, selectors ?? NO_PICKER, async ({ page, probe }) => {
    await probe.evaluate((it) => it.start(1));
    if (selectors) await probe.evaluate((it) => it.open('mouse'));
    // Time for chunks that are fetched when idle, or after opening.
    await page.waitForTimeout(1000);
    return page.evaluate(() => performance.getEntriesByType('resource').map(({ name }) => name));
  });
  const names = urls.map((url) => basename(url));
  return sizeOf(app, new Set(names.filter((name) => /\.(js|css)$/.test(name))));
}

/** What the browser must load before the app can start: the page's files, and all that they import. */
export function firstLoadSize(app: App): Size {
  const read = (file: string) => readFileSync(join(app.folder, 'browser', file), 'utf8');
  const files = new Set(read('index.html').match(/(?<=(src|href)=")[\w-]+\.(js|css)/g));
  // A set also visits what is added while it is being walked.
  for (const file of files) {
    for (const [name] of read(file).matchAll(/(?<=(from|import)["`]\.\/)[\w-]+\.js/g)) {
      files.add(name);
    }
  }
  return sizeOf(app, files);
}

function sizeOf(app: App, files: ReadonlySet<string>): Size {
  const { outputs }: Stats = JSON.parse(
    readFileSync(join(app.folder, 'browser-stats.json'), 'utf8'),
  );
  const modules = new Map<string, number>();
  let gzip = 0;
  for (const file of files) {
    gzip += gzipSync(readFileSync(join(app.folder, 'browser', file)), { level: 9 }).length;
    for (const [input, { bytesInOutput }] of Object.entries(outputs[file].inputs)) {
      const module = input.replace(/^.*node_modules\//, '');
      modules.set(module, (modules.get(module) ?? 0) + bytesInOutput);
    }
  }
  return { gzip, modules };
}

/** What an app has over the same app with a plain input. Modules come largest first. */
export function addedSize(size: Size, plain: Size): Size {
  const modules = [...size.modules]
    .map(([module, bytes]) => [module, bytes - (plain.modules.get(module) ?? 0)] as const)
    .filter(([, bytes]) => bytes > 0)
    .sort((a, b) => b[1] - a[1]);
  return { gzip: size.gzip - plain.gzip, modules: new Map(modules) };
}
