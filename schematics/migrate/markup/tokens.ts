import { Lexer } from '@angular/compiler';
import type { Expression, Markup, Span } from './parse-markup';

/** A word, a literal or a sign of template code. */
export interface Token extends Span {
  /** As it is written, a string with its quotes. */
  readonly text: string;
}

/** The tokens of some code that begins at `start`. */
export function tokensOf({ text, start = 0 }: { text: string; start?: number }): Token[] {
  return new Lexer().tokenize(text).map(({ index, end }) => ({
    text: text.slice(index, end),
    start: start + index,
    end: start + end,
  }));
}

export const isDot = (token: Token | undefined): boolean =>
  token?.text === '.' || token?.text === '?.';

/** A place where code names a variable. */
export interface Use {
  readonly expression: Expression;
  readonly token: Token;
  /** The members that are read from it in a row, as `target` and `value` in `$event.target.value`. */
  readonly members: readonly Token[];
  /** The token after those. */
  readonly next?: Token;
}

/** The places where an expression names a variable. */
export function usesOf(name: string, expression: Expression): Use[] {
  if (!expression.text.includes(name)) return [];
  const tokens = tokensOf(expression);
  return tokens.flatMap((token, index) => {
    const [before, after] = [tokens[index - 1], tokens[index + 1]];
    const isKey = after?.text === ':' && ['{', ','].includes(before?.text);
    if (token.text !== name || isDot(before) || isKey) return [];
    const members: Token[] = [];
    let at = index + 1;
    for (; isDot(tokens[at]); at += 2) members.push(tokens[at + 1]);
    return { expression, token, members, next: tokens[at] };
  });
}

/** The names that a template declares anywhere, and which hide the component's members. */
export function variablesOf({ elements, expressions }: Markup): Set<string> {
  const names = elements
    .flatMap(({ attributes }) => attributes)
    .flatMap(({ kind, name }) =>
      kind === 'reference' ? name : (/^let-(.+)/.exec(name)?.[1] ?? []),
    );
  for (const expression of expressions) {
    const tokens = tokensOf({ text: expression.text.replace(/^@/, '') }).map(({ text }) => text);
    const isDeclared = (_: string, at: number) =>
      ['let', 'as'].includes(tokens[at - 1]) || tokens[at + 1] === 'of';
    names.push(...tokens.filter(isDeclared));
  }
  return new Set(names);
}
