import GithubSlugger from 'github-slugger';
import type { MarkedToken, Token } from 'marked';
import { plainText } from './plain-text';

/** A heading, and the blocks up to the next one. */
export interface Section {
  /** The same as on GitHub, so that a link works in both places. */
  readonly anchor: string;
  readonly title: string;
  readonly depth: number;
  readonly heading: Token;
  readonly blocks: Token[];
}

export function sectionsOf(tokens: readonly Token[]): Section[] {
  const slugger = new GithubSlugger();
  const sections: Section[] = [];
  for (const token of tokens as MarkedToken[]) {
    if (token.type === 'heading') {
      const title = plainText(token.tokens);
      const anchor = slugger.slug(title);
      sections.push({ anchor, title, depth: token.depth, heading: token, blocks: [] });
    } else {
      sections.at(-1)?.blocks.push(token);
    }
  }
  return sections;
}
