import type { Page } from 'playwright-core';
import { readSite, sitePathOf } from '../demo/site/pages';
import { axeFaults, tooWide } from './site/faults';
import { useSite } from './site/use-site';
import { visit } from './support/browser';
import { goTo, setSwitch, siteUrl, visitSite } from './support/site';

const PATHS = readSite().pages.map(({ path }) => sitePathOf(path));

describe("The site's pages", () => {
  let page: Page;
  let problems: readonly string[];

  useSite();
  beforeAll(async () => ({ page, problems } = await visitSite('index.html')));
  beforeEach(() => page.setViewportSize({ width: 1400, height: 900 }));
  afterEach(() => expect(problems).toEqual([]));
  afterAll(() => page.close());

  describe('from the first page on', () => {
    /** The ids of each page that a link leads to, and null for a file that is no page. */
    const reached = new Map<string, string[] | null>();
    const links = new Set<string>();
    let root: string;

    async function follow(link: string): Promise<void> {
      links.add(link);
      const [path] = link.split('#');
      if (reached.has(path)) return;
      const reply = await page.request.get(root + path);
      if (!reply.ok()) return;
      reached.set(path, null);
      if (!path.endsWith('.html')) return;

      await page.goto(root + path);
      reached.set(path, await page.locator('[id]').evaluateAll((all) => all.map(({ id }) => id)));
      const urls = await page
        .locator('a[href], img')
        .evaluateAll((all) =>
          all.map((it) => (it as HTMLAnchorElement).href ?? (it as HTMLImageElement).src),
        );
      for (const url of urls.filter((url) => url.startsWith(new URL(root).origin))) {
        await follow(decodeURI(url).replace(root, ''));
      }
    }

    function isBroken(link: string): boolean {
      const [path, anchor] = link.split(':~:')[0].split('#');
      return !reached.has(path) || (!!anchor && !reached.get(path)?.includes(anchor));
    }

    beforeAll(async () => {
      root = await siteUrl();
      await follow('index.html');
    });

    it('links lead to every page', () => {
      expect([...reached.keys()].filter((path) => path.endsWith('.html')).sort()).toEqual(
        PATHS.toSorted(),
      );
    });

    it('every link and picture leads to a file and a heading that exist', () => {
      expect([...links].filter(isBroken)).toEqual([]);
    });

    it('every search result leads to a heading that exists', async () => {
      const entries: { url: string }[] = await (
        await page.request.get(`${root}search.json`)
      ).json();
      expect(entries.length).toBeGreaterThan(PATHS.length);
      expect(entries.map(({ url }) => url).filter(isBroken)).toEqual([]);
    });

    it('every link of llms.txt leads to Markdown', async () => {
      const text = await (await page.request.get(`${root}llms.txt`)).text();
      const paths = [...text.matchAll(/\]\(([^#)]+)/g)].map(([, path]) => path);
      expect(paths).toContain('docs/forms.md');
      for (const path of paths) {
        expect(await (await page.request.get(root + path)).text())
          .withContext(path)
          .toMatch(/^# /m);
      }
    });
  });

  for (const path of PATHS) {
    describe(path, () => {
      beforeAll(() => goTo(page, path));

      it('runs each of its examples', async () => {
        const shown = page.locator('app-live-example:has(.stage [data-slot])');
        expect(await shown.count()).toBe(await page.locator('.example').count());
      });

      it('has no fault that axe finds', async () => {
        expect(await axeFaults(page)).toEqual([]);
      });

      it('fits a screen of 320 px', async () => {
        await page.setViewportSize({ width: 320, height: 640 });
        expect(await tooWide(page)).toEqual([]);
      });
    });
  }

  for (const theme of ['dark', 'orchid']) {
    it(`have readable text, tables and code in the ${theme} theme`, async () => {
      const { page } = await visitSite('docs/guides/material-form.html');
      await setSwitch(page, 'theme', theme);
      expect(await axeFaults(page, { withCode: true })).toEqual([]);
      await page.close();
    });
  }

  it('can be read with no scripts', async () => {
    const { page } = await visit(await siteUrl(), { javaScriptEnabled: false });
    await page.getByRole('navigation').getByRole('link', { name: 'Book a stay' }).click();
    expect(await page.locator('h1').textContent()).toBe('Book a stay');
    await page.close();
  });
});
