import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { ParserOptions } from 'prettier';
import { parsers } from 'prettier/plugins/markdown';
import { REPOSITORY } from '../../../schematics/workspace.fixture';

/** The part of a Markdown syntax tree's node that the checks read. */
export interface MarkdownNode {
  readonly type: string;
  readonly position: { readonly start: { readonly line: number } };
  readonly value?: string;
  readonly lang?: string | null;
  readonly url?: string;
  readonly children?: readonly MarkdownNode[];
}

/** A Markdown file. */
export interface Page {
  /** From the repository's root. */
  readonly path: string;
  /** Every node, in reading order. */
  readonly nodes: readonly MarkdownNode[];
}

/** A node and all that is inside it. */
export const flatten = (node: MarkdownNode): MarkdownNode[] => [
  node,
  ...(node.children ?? []).flatMap(flatten),
];

export async function parsePage(path: string, text: string): Promise<Page> {
  return { path, nodes: flatten(await parsers.markdown.parse(text, {} as ParserOptions)) };
}

/** The README and the pages under docs/, at any depth. */
export function readManual(): Promise<Page[]> {
  const docs = readdirSync(join(REPOSITORY, 'docs'), { recursive: true, encoding: 'utf8' }).map(
    (name) => `docs/${name.replaceAll('\\', '/')}`,
  );
  return Promise.all(
    [...readdirSync(REPOSITORY), ...docs]
      .filter((path) => path.endsWith('.md'))
      .map((path) => parsePage(path, readFileSync(join(REPOSITORY, path), 'utf8'))),
  );
}
