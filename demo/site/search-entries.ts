import type { MarkedToken } from 'marked';
import type { SearchEntry } from '../src/app/header/search-index';
import { type Page, sitePathOf } from './pages';
import { plainText } from './plain-text';
import type { Section } from './sections';

/** An entry for each section. In the reference, each row of a table is an entry too. */
export function searchEntriesOf(page: Page, sections: readonly Section[]): SearchEntry[] {
  const isReference = page.path.startsWith('docs/reference/');
  const pageTitle = sections[0].title;

  return sections.flatMap(({ anchor, title, blocks }) => {
    const url = `${sitePathOf(page.path)}#${anchor}`;
    const prose = (blocks as MarkedToken[]).filter(({ type }) => type !== 'code');
    const tables = isReference ? prose.filter((block) => block.type === 'table') : [];
    const text = plainText(prose.filter((block) => !tables.some((table) => table === block)));
    const rows = tables
      .flatMap(({ rows }) => rows)
      .map((cells) => cells.map(({ tokens }) => plainText(tokens)))
      .map(([name, ...rest]) => ({
        // A browser that knows text fragments scrolls on to the row.
        url: `${url}:~:text=${textFragment(name)},-${textFragment(rest[0])}`,
        title: name,
        place: `${pageTitle} › ${title}`,
        text: rest.at(-1) ?? '',
      }));
    return [{ url, title, place: pageTitle, text: text.replace(/\s+/g, ' ').trim() }, ...rows];
  });
}

const textFragment = (text: string) => encodeURIComponent(text).replaceAll('-', '%2D');
