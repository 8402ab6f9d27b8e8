import { renderArticle } from './article';
import { type Highlight, loadHighlight } from './highlight';
import { liveBlocksOf } from './live-blocks';

const pageOf = (...blocks: string[]) => ({
  path: 'docs/guides/sample.md',
  markdown: ['# Sample', ...blocks].join('\n\n'),
});
const fenced = (info: string, code: string) => `~~~${info}\n${code}\n~~~`;

describe("A site page's HTML", () => {
  let highlight: Highlight;
  const render = (...blocks: string[]) => renderArticle(pageOf(...blocks), highlight);

  beforeAll(async () => (highlight = await loadHighlight()), 60_000);

  for (const [link, href] of [
    ['../forms.md#errors', '../forms.html#errors'],
    ['../../README.md#install', '../../index.html#install'],
    ['../../LICENSE', '../../LICENSE.txt'],
    ['#sample', '#sample'],
    ['https://example.com/a.md', 'https://example.com/a.md'],
  ]) {
    it(`links ${link} to ${href}`, () => {
      expect(render(`[text](${link})`).html).toContain(`<a href="${href}">text</a>`);
    });
  }

  it('lists the files that must be copied', () => {
    expect(render('![a](../pictures/a.png) [b](../forms.md)').files).toEqual([
      'docs/pictures/a.png',
    ]);
  });

  it("gives headings GitHub's anchors", () => {
    const { sections } = render('## In a `<form>`, or not', '## Sample');
    expect(sections.map(({ anchor }) => anchor)).toEqual([
      'sample',
      'in-a-form-or-not',
      'sample-1',
    ]);
  });

  for (const block of [
    '`<b>`',
    '## `<b>`',
    fenced('html', '<b>'),
    fenced('text', '<b>'),
    '| `"><b>` |\n| - |',
  ]) {
    it(`keeps the code in ${JSON.stringify(block)} as text`, () => {
      expect(render(block).html).not.toContain('<b>');
    });
  }
});

describe('A live block', () => {
  const blocksOf = (...blocks: string[]) => [...liveBlocksOf(pageOf(...blocks)).values()];
  const material = fenced('sh', 'ng add x\nng g smk-datepicker:picker a --ui=material # why');

  it('is named after its page, and counted among the live blocks', () => {
    const blocks = blocksOf(fenced('ts', ''), fenced('ts live', ''), fenced('ts live id=own', ''));
    expect(blocks.map(({ id }) => id)).toEqual(['guides-sample-1', 'own']);
  });

  it('has the generator commands of the last shell block above it', () => {
    const [block] = blocksOf(
      fenced('sh', 'ng g smk-datepicker:presets'),
      material,
      fenced('ts live', ''),
    );
    expect(block.commands).toEqual(['ng g smk-datepicker:picker a --ui=material']);
  });

  it('has a look only if a command asks for one', () => {
    const blocks = blocksOf(fenced('ts live', ''), material, fenced('ts live', ''));
    expect(blocks.map(({ look }) => look)).toEqual([undefined, 'material']);
  });
});
