import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { llmsText } from '../../scripts/manual/llms-text';
import { ROOT } from '../../scripts/run.mjs';
import { renderArticle } from './article';
import type { Highlight } from './highlight';
import { layOut } from './layout';
import { readSite, sitePathOf } from './pages';
import { SITE } from './paths';
import { searchEntriesOf } from './search-entries';
import { writeFile } from './write-file';

/** Writes each page as HTML and as Markdown, with its pictures, the search entries and llms.txt. */
export function writePages(highlight: Highlight): void {
  const { menu, pages } = readSite();
  const searchEntries = [];
  for (const page of pages) {
    const article = renderArticle(page, highlight);
    writeFile(SITE, sitePathOf(page.path), layOut(page, article, menu));
    writeFile(SITE, page.path, page.markdown);
    for (const file of article.files) {
      writeFile(SITE, sitePathOf(file), readFileSync(join(ROOT, file)));
    }
    searchEntries.push(...searchEntriesOf(page, article.sections));
  }
  writeFile(SITE, 'search.json', JSON.stringify(searchEntries));
  writeFile(SITE, 'llms.txt', llmsText());
}
