import type { Entry, Part } from '../../scripts/manual/contents';
import { STORAGE_KEY } from '../src/app/storage-key';
import type { Article } from './article';
import { escapeHtml } from './html';
import { linkFrom, type Page, sitePathOf } from './pages';

const NAME = 'smk-datepicker';

/** Sets the stored theme before the first paint, so that no page flashes in other colours. */
const EARLY_THEME = `try {
  document.documentElement.dataset.theme = JSON.parse(localStorage['${STORAGE_KEY}']).theme;
} catch {}`;

/** A whole HTML document. It can be read without scripts, which add the `app-…` elements' content. */
export function layOut(page: Page, article: Article, menu: readonly Part[]): string {
  const to = (path: string) => linkFrom(page, path);
  const [{ title }] = article.sections;
  return `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1" />
  <title>${escapeHtml(title === NAME ? `${NAME}: an Angular date picker` : `${title} · ${NAME}`)}</title>
  <link rel="icon" href="${to('icon.svg')}" />
  <link rel="stylesheet" href="${to('styles.css')}" />
  <script>${EARLY_THEME}</script>
  <script type="module" src="${to('main.js')}"></script>
</head>
<body>
  <header class="site-header">
    <a class="skip" href="#content">Skip to content</a>
    <button class="menu-button" type="button" popovertarget="menu">Menu</button>
    <a class="site-name" href="${to('index.html')}"><img src="${to('icon.svg')}" alt="" />${NAME}</a>
    <app-search></app-search>
    <app-switches></app-switches>
  </header>
  <nav id="menu" aria-label="Manual" popover>
    ${menu.map((part) => menuPart(part, page, article)).join('\n')}
  </nav>
  <main id="content">
    ${article.html}
  </main>
  <footer>
    ${neighbours(page, menu)}
    <p>For coding assistants: <a href="${to('llms.txt')}">llms.txt</a></p>
  </footer>
</body>
</html>
`;
}

function menuPart({ title, entries }: Part, page: Page, { sections }: Article): string {
  const headings = sections
    .filter(({ depth }) => depth === 2)
    .map(({ anchor, title }) => `<li><a href="#${anchor}">${escapeHtml(title)}</a></li>`);
  const inPage = headings.length ? `<ul>${headings.join('')}</ul>` : '';
  const items = entries.map((entry) =>
    entry.path === page.path
      ? `<li>${link(page, entry, 'aria-current="page"')}${inPage}</li>`
      : `<li>${link(page, entry)}</li>`,
  );
  return `<p>${escapeHtml(title)}</p><ul>${items.join('')}</ul>`;
}

function neighbours(page: Page, menu: readonly Part[]): string {
  const entries = menu.flatMap(({ entries }) => entries);
  const index = entries.findIndex(({ path }) => path === page.path);
  const [previous, next] = [entries[index - 1], entries[index + 1]];
  return [
    previous && link(page, { ...previous, title: `Previous: ${previous.title}` }, 'rel="prev"'),
    next && link(page, { ...next, title: `Next: ${next.title}` }, 'rel="next"'),
  ].join('');
}

function link(from: Page, { path, title }: Entry, attributes = ''): string {
  return `<a href="${linkFrom(from, sitePathOf(path))}" ${attributes}>${escapeHtml(title)}</a>`;
}
