import { existsSync } from 'node:fs';
import { join, posix } from 'node:path';
import { REPOSITORY } from '../../../schematics/workspace.fixture';
import { flatten, type Page, parsePage, readManual } from './pages.fixture';

/** The anchors that GitHub gives a page's headings. */
function anchorsOf({ nodes }: Page): string[] {
  const anchors: string[] = [];
  for (const heading of nodes.filter(({ type }) => type === 'heading')) {
    const stem = flatten(heading)
      .map(({ value }) => value ?? '')
      .join('')
      .toLowerCase()
      .replace(/[^\p{L}\p{M}\p{N} _-]/gu, '')
      .replaceAll(' ', '-');
    let anchor = stem;
    for (let count = 1; anchors.includes(anchor); count++) anchor = `${stem}-${count}`;
    anchors.push(anchor);
  }
  return anchors;
}

/** Each relative link or image that leads nowhere, with its page and line. */
function brokenLinks(pages: readonly Page[]): string[] {
  function leadsSomewhere(url: string, from: string): boolean {
    const [file, anchor] = decodeURI(url).split('#');
    const path = file ? posix.join(posix.dirname(from), file) : from;
    const target = pages.find((page) => page.path === path);
    if (!target) return existsSync(join(REPOSITORY, path));
    return !anchor || anchorsOf(target).includes(anchor);
  }

  return pages.flatMap(({ path, nodes }) =>
    nodes.flatMap(({ type, url, value = '', position }) =>
      (type === 'html' ? [...value.matchAll(/\b(?:src|href)="(.*?)"/g)].map(([, to]) => to) : [url])
        .filter((to) => to !== undefined && !URL.canParse(to) && !leadsSomewhere(to, path))
        .map((to) => `${path}:${position.start.line}: ${to}`),
    ),
  );
}

describe("the manual's links", () => {
  it('lead to files and headings that exist', async () => {
    const broken = brokenLinks(await readManual());
    expect(broken.length)
      .withContext(`Broken links:\n${broken.join('\n')}\n`)
      .toBe(0);
  });

  it('are reported by page and line when they do not', async () => {
    const lines = [
      '# The `ng add` step',
      '[a](#the-ng-add-step) [b](../LICENSE) [c](https://example.com/none.md) `[d](code.md)`',
      '[e](none.md) [f](sample.md#none)',
      '<img src="none.png" alt="" />',
    ];
    expect(brokenLinks([await parsePage('docs/sample.md', lines.join('\n\n'))])).toEqual([
      'docs/sample.md:5: none.md',
      'docs/sample.md:5: sample.md#none',
      'docs/sample.md:7: none.png',
    ]);
  });
});
