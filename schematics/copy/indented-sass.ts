import { indentedUnits } from '../merge/style-units';

const TOKEN = /\/\*[^]*?\*\/|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|url\([^"')]*\)|\s+|[^]/g;

/** Rewrites CSS in Sass's indented syntax, where a selector or a declaration takes one line. */
export function toIndentedSass(css: string): string {
  const lines: string[] = [];
  let depth = 0;
  let pending = '';
  const write = (text: string) => lines.push('  '.repeat(depth) + text);

  for (const [token] of css.matchAll(TOKEN)) {
    if (token.startsWith('/*')) {
      write(
        `/* ${token
          .slice(2, -2)
          .replace(/\s*\n\s*\*?\s*/g, ' ')
          .trim()} */`,
      );
    } else if ('{;}'.includes(token)) {
      if (pending) write(pending.trimEnd());
      pending = '';
      if (token !== ';') depth += token === '{' ? 1 : -1;
    } else if (token.trim()) {
      pending += token;
    } else if (pending) {
      pending += ' ';
    } else if (token.includes('\n\n')) {
      lines.push('');
    }
  }
  return `${lines.join('\n')}\n`;
}

/** Rewrites Sass's indented syntax with braces and semicolons. */
export function fromIndentedSass(sass: string): string {
  const indents: string[] = [];
  return indentedUnits(sass)
    .map(({ gap, text, marks, isComment }) => {
      if (marks?.[0] === '-{') return `\n${indents.pop()}}`;
      if (marks) indents.push(gap.replace(/^\s*\n/, ''));
      return gap + text + (marks ? ' {' : text && !isComment ? ';' : '');
    })
    .join('');
}
