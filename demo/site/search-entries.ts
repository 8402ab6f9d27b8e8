import type { MarkedToken } from 'marked';
import type { SearchEntry } from '../src/app/header/search-index';
import { type Page, sitePathOf } from './pages';
import { plainText } from './plain-text';
import type { Section } from './sections';

/** Pages that fewer readers look for, with the weight of their entries. The first match counts. */
const WEIGHTS: readonly [RegExp, number][] = [
  [/reference\/inputs/, 0.9],
  [/architecture|benchmark|contributing|CHANGELOG|harnesses/, 0.3],
  [/reference\/|migrating|examples/, 0.5],
];

/** An entry for each section. In the reference, each row of a table is an entry too. */
export function searchEntriesOf(page: Page, sections: readonly Section[]): SearchEntry[] {
  const isReference = page.path.startsWith('docs/reference/');
  const weight = WEIGHTS.find(([pattern]) => pattern.test(page.path))?.[1] ?? 1;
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
        weight,
      }));
    return [
      { url, title, place: pageTitle, text: text.replace(/\s+/g, ' ').trim(), weight },
      ...rows,
    ];
  });
}

const textFragment = (text: string) => encodeURIComponent(text).replaceAll('-', '%2D');
