import { posix } from 'node:path';
import { lexer, parser, Renderer, type Tokens, walkTokens } from 'marked';
import type { Highlight } from './highlight';
import { escapeHtml } from './html';
import { type LiveBlock, liveBlocksOf } from './live-blocks';
import { lookFlags } from './look-flags';
import { linkFrom, type Page, sitePathOf } from './pages';
import { type Section, sectionsOf } from './sections';

/** A page's content as HTML. */
export interface Article {
  readonly html: string;
  readonly sections: readonly Section[];
  /** The files of the repository that it shows or links to, other than pages. */
  readonly files: readonly string[];
}

export function renderArticle(page: Page, highlight: Highlight): Article {
  const tokens = lexer(page.markdown);
  const sections = sectionsOf(tokens);
  const liveBlocks = liveBlocksOf(page, tokens);

  const files: string[] = [];
  walkTokens(tokens, (token) => {
    if ((token.type !== 'link' && token.type !== 'image') || URL.canParse(token.href)) return;
    const [target, anchor] = token.href.split('#');
    if (!target) return;
    const path = posix.join(posix.dirname(page.path), target);
    if (!path.endsWith('.md')) files.push(path);
    token.href = linkFrom(page, sitePathOf(path)) + (anchor ? `#${anchor}` : '');
  });

  class PageRenderer extends Renderer {
    override heading(token: Tokens.Heading): string {
      const text = this.parser.parseInline(token.tokens);
      const tag = `h${token.depth}`;
      const anchor = sections.find(({ heading }) => heading === token)?.anchor;
      return `<${tag} id="${anchor}"><a href="#${anchor}">${text}</a></${tag}>\n`;
    }

    override code(token: Tokens.Code): string {
      const [language] = (token.lang ?? '').split(' ');
      const followsLook = [...liveBlocks.values()].some((it) => it.shell === token && !it.look);
      const html = highlight(token.text, language, followsLook ? [lookFlags(token.text)] : []);
      const code = `<div class="code" data-language="${escapeHtml(language)}"><app-copy-button></app-copy-button>${html}</div>\n`;
      const live = liveBlocks.get(token);
      return live ? example(live, code) : code;
    }

    // Beside live examples, a reader could take a picture for a working picker.
    override paragraph(token: Tokens.Paragraph): string {
      if (token.tokens.some(({ type }) => type !== 'image')) return super.paragraph(token);
      return `<figure><figcaption>Picture</figcaption>${this.parser.parseInline(token.tokens)}</figure>\n`;
    }

    // A table that is wider than the screen scrolls, also with the keyboard.
    override table(token: Tokens.Table): string {
      const label = escapeHtml(token.header.map(({ text }) => text).join(', '));
      return `<div class="table" role="group" aria-label="${label}" tabindex="0">${super.table(token)}</div>\n`;
    }
  }

  return { html: parser(tokens, { renderer: new PageRenderer() }), sections, files };
}

function example({ id, isWide }: LiveBlock, code: string): string {
  const live = `<app-live-example data-example="${id}"></app-live-example>`;
  return `<div class="example${isWide ? ' wide' : ''}">${live}${code}</div>\n`;
}
