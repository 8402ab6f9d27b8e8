import type { MarkedToken, Token } from 'marked';

/** What a reader sees of some Markdown, without its formatting. */
export function plainText(tokens: readonly Token[]): string {
  return (tokens as MarkedToken[]).map(textOf).join('');
}

function textOf(token: MarkedToken): string {
  switch (token.type) {
    case 'html':
    case 'image':
    case 'space':
      return ' ';
    case 'list':
      return token.items.map((item) => plainText(item.tokens)).join(' ');
    case 'table':
      return token.rows.flatMap((row) => row.map((cell) => plainText(cell.tokens))).join(' ');
    default:
      if ('tokens' in token && token.tokens) return plainText(token.tokens);
      return 'text' in token ? token.text : '';
  }
}
