import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lexer, type Token } from 'marked';
import { ROOT } from '../run.mjs';

/** A page of the manual, as the README lists it. */
export interface Entry {
  /** From the repository's root. */
  readonly path: string;
  readonly title: string;
  readonly summary?: string;
}

export interface Part {
  readonly title: string;
  readonly entries: readonly Entry[];
}

/** The README's sections that list the manual's pages. */
const PARTS = ['Guides', 'Topics', 'Reference', 'The project'];

export const readPage = (path: string): string => readFileSync(join(ROOT, path), 'utf8');

/** The blocks between a second-level heading and the next one. */
export function sectionOf(markdown: string, title: string): Token[] {
  const tokens = lexer(markdown);
  const isHeading = (token: Token) => token.type === 'heading' && token.depth === 2;
  const start = tokens.findIndex((token) => isHeading(token) && token.raw.trim() === `## ${title}`);
  if (start < 0) throw new Error(`The page has no section "${title}".`);
  const rest = tokens.slice(start + 1);
  return rest.some(isHeading) ? rest.slice(0, rest.findIndex(isHeading)) : rest;
}

/** The table of contents. The README's lists are its only source. */
export function readContents(readme = readPage('README.md')): Part[] {
  return PARTS.map((title) => ({ title, entries: sectionOf(readme, title).flatMap(entriesIn) }));
}

function entriesIn(block: Token): Entry[] {
  if (block.type === 'paragraph') return linksIn(block.tokens);
  if (block.type !== 'table') return [];
  const rows: { text: string; tokens: Token[] }[][] = block.rows;
  return rows.flatMap(([page, about]) => linksIn(page.tokens, about.text));
}

function linksIn(tokens: readonly Token[] = [], summary?: string): Entry[] {
  return tokens.flatMap((token) =>
    token.type === 'link' ? [{ path: token.href, title: token.text, summary }] : [],
  );
}
