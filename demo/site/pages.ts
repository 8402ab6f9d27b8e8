import { posix } from 'node:path';
import { type Part, readContents, readPage } from '../../scripts/manual/contents';
import { galleryMarkdown } from './gallery';

export interface Page {
  /** Its Markdown file, from the root of the repository and of the site. */
  readonly path: string;
  readonly markdown: string;
}

const INVITATION =
  '**Try it:** [build your picker](configurator.md), or see the [examples](examples.md).';

/** The pages that only the site has, and the README with an invitation above its first picture. */
const SITE_PAGES: Record<string, () => string> = {
  'README.md': () => readPage('README.md').replace(/^!\[/m, `${INVITATION}\n\n$&`),
  'examples.md': galleryMarkdown,
  'configurator.md': () => readPage('demo/site/configurator.md'),
};

const START: Part = {
  title: 'Start',
  entries: [
    { path: 'README.md', title: 'Overview' },
    { path: 'configurator.md', title: 'Build your picker' },
    { path: 'examples.md', title: 'Examples' },
  ],
};

/** The site's menu, and every page in it. */
export function readSite(): { menu: Part[]; pages: Page[] } {
  const menu = [START, ...readContents()];
  const pages = menu
    .flatMap(({ entries }) => entries)
    .map(({ path }) => ({ path, markdown: SITE_PAGES[path]?.() ?? readPage(path) }));
  return { menu, pages };
}

/** Where a file of the repository is on the site. A browser would download a file with no extension. */
export function sitePathOf(path: string): string {
  if (path === 'README.md') return 'index.html';
  return posix.extname(path) ? path.replace(/\.md$/, '.html') : `${path}.txt`;
}

/** A link from a page to a file of the site. It is relative, so the site works in any folder. */
export function linkFrom(page: Page, sitePath: string): string {
  return posix.relative(posix.dirname(page.path), sitePath);
}
