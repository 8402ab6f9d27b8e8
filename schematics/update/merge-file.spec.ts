import type { Options } from 'prettier';
import { installedRelease } from '../installed-package';
import { folderWith } from '../workspace.fixture';
import { type Formatter, workspaceFormatter } from './formatter';
import { differs, mergeFile } from './merge-file';

const ANGULAR = { overrides: [{ files: '*.html', options: { parser: 'angular' } }] };
const formatterFor = (options: Options) =>
  workspaceFormatter(folderWith({ '.prettierrc': JSON.stringify({ ...ANGULAR, ...options }) }));

const standard = formatterFor({ printWidth: 100, singleQuote: true });
const narrow = formatterFor({
  printWidth: 60,
  useTabs: true,
  semi: false,
  trailingComma: 'none',
  arrowParens: 'avoid',
});
const wide = formatterFor({
  printWidth: 160,
  tabWidth: 4,
  bracketSameLine: true,
  singleAttributePerLine: true,
});

/** Adds a comment after every sixth line that can take one. */
function withComments(name: string, text: string, word: string, phase: number): string {
  const comment = name.endsWith('.html') ? `<!-- ${word} -->` : `/* ${word} */`;
  const end = name.endsWith('.html') ? /(<\/[\w-]+>|\/>)$/gm : /^[^*/`\n]*;$/gm;
  let count = 0;
  return text.replace(end, (line) => (count++ % 6 === phase ? `${line}\n${comment}` : line));
}

describe('formatting is not an edit', () => {
  const histories: Record<string, [past: Formatter[], now: Formatter]> = {
    "under the CLI's own Prettier pass": [[standard], standard],
    'under another configuration': [[narrow], narrow],
    'after the configuration changed': [[narrow, wide], wide],
    'in a file that an editor formatted its own way': [[wide], standard],
  };

  for (const [title, [past, format]] of Object.entries(histories)) {
    const formatted = async (name: string, text: string) => {
      for (const step of past) text = await step(name, text);
      return text;
    };

    it(
      title,
      async () => {
        for (const [name, original] of installedRelease.templates('picker')) {
          const untouched = await formatted(name, original);
          expect(await differs(format, name, original, untouched))
            .withContext(name)
            .toBeFalse();

          const latest = await standard(name, withComments(name, original, 'theirs', 0));
          const yours = await formatted(name, withComments(name, original, 'mine', 3));
          const { text, conflictingLines } = await mergeFile(format, name, {
            original,
            yours,
            latest,
          });
          expect(conflictingLines).withContext(`${name}\n${text}`).toBe(0);
          expect(text.match(/ mine /g))
            .withContext(name)
            .toEqual(yours.match(/ mine /g));
          expect(text.match(/ theirs /g))
            .withContext(name)
            .toEqual(latest.match(/ theirs /g));
        }
      },
      60_000,
    );
  }

  it('where there is no Prettier, as far as indentation and quotes go', async () => {
    const original = `f(\n  'a',\n  'b',\n  'c',\n  'd',\n);\n`;
    const { text } = await mergeFile(async (_, code) => code, 'a.ts', {
      original,
      yours: `f(\n\t"mine",\n\t"b",\n\t"c",\n\t"d"\n);\n`,
      latest: original.replace(`'d'`, `'theirs'`),
    });
    expect(text).toBe(`f(\n\t"mine",\n\t"b",\n\t"c",\n  'theirs',\n);\n`);
  });
});
