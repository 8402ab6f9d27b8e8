import { join } from 'node:path';
import { lexer, type Token } from 'marked';
import { ROOT } from '../run.mjs';
import { type Entry, readContents, readPage, sectionOf } from './contents';

export const LLMS_FILE = join(ROOT, 'llms.txt');

/** The README's sections that an assistant should know before it opens a page. */
const ESSENTIALS = ['Install', 'Use', 'Choose your picker', 'What it does', 'Limits'];

/** The format's name for the pages that an assistant with little room can skip. */
const RENAMED: Record<string, string> = { 'The project': 'Optional' };

/**
 * The manual's summary and index for coding assistants, in the llms.txt format: a title, a quoted
 * summary, text with no headings, and lists of links. The links are relative, and lead to the same
 * Markdown files in the repository, in the package and on the site.
 */
export function llmsText(readme = readPage('README.md')): string {
  const [title, summary] = lexer(readme).filter(({ type }) => type !== 'space');
  const essentials = ESSENTIALS.flatMap((name) => [
    `**${name}**`,
    ...sectionOf(readme, name).flatMap(textOf),
  ]);
  const lists = readContents(readme).flatMap(({ title, entries }) => [
    `## ${RENAMED[title] ?? title}`,
    entries.map(lineOf).join('\n'),
  ]);
  return `${[title.raw.trim(), `> ${summary.raw.trim()}`, ...essentials, ...lists].join('\n\n')}\n`;
}

function textOf(block: Token): string[] {
  if (block.type === 'space' || block.raw.startsWith('![')) return [];
  return [block.raw.trim().replace(/^(```\w+) .*/, '$1')];
}

function lineOf({ path, title, summary }: Entry): string {
  return `- [${title}](${path})${summary ? `: ${summary}` : ''}`;
}
