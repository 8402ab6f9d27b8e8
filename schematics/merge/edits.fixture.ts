// Edits and checks that go by each language's real parser, and so share nothing with the merge.
import { HtmlParser, RecursiveVisitor, visitAll, parseTemplate } from '@angular/compiler';
import type { Element } from '@angular/compiler';
import * as css from 'css-tree';
import ts from 'typescript';
import { findAll, parseSource } from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';
import type { Language } from './merge-text';

/** One thing that a person might do to a file. `word` is in what it adds. */
export interface Move {
  /** The text that it changes or removes. A wrap has only its two ends. */
  readonly spans: readonly (readonly [number, number])[];
  edits(word: string): Edit[];
}

const remove = (start: number, end: number): Move => ({
  spans: [[start, end]],
  edits: () => [{ start, end, text: '' }],
});
const replace = (start: number, end: number, text: (word: string) => string): Move => ({
  spans: [[start, end]],
  edits: (word) => [{ start, end, text: text(word) }],
});
const insert = (start: number, text: (word: string) => string) => replace(start, start, text);
const wrap = (start: number, end: number, open: (word: string) => string, close: string): Move => ({
  spans: [
    [start, start],
    [end, end],
  ],
  edits: (word) => [
    { start, text: open(word) },
    { start: end, text: close },
  ],
});

function markupMoves(text: string): Move[] {
  const elements: Element[] = [];
  const visitor = new (class extends RecursiveVisitor {
    override visitElement(element: Element, context: unknown) {
      elements.push(element);
      super.visitElement(element, context);
    }
  })();
  visitAll(visitor, new HtmlParser().parse(text, '', { tokenizeBlocks: true }).rootNodes);
  return elements.flatMap(({ name, sourceSpan, attrs }) => {
    const [start, end] = [sourceSpan.start.offset, sourceSpan.end.offset];
    return [
      remove(start, end),
      insert(end, (word) => `\n<b class="${word}">${word}</b>`),
      insert(start + 1 + name.replace(/^:\w+:/, '').length, (word) => ` data-${word}`),
      wrap(start, end, (word) => `<div class="${word}">\n`, '\n</div>'),
      wrap(start, end, (word) => `@if (${word}) {\n`, '\n}'),
      ...attrs.flatMap(({ valueSpan: span }) =>
        span ? replace(span.start.offset, span.end.offset, (word) => word) : [],
      ),
    ];
  });
}

function styleMoves(text: string): Move[] {
  const moves: Move[] = [];
  css.walk(css.parse(text, { positions: true, parseAtrulePrelude: false }), (node) => {
    const start = node.loc?.start.offset ?? 0;
    if (node.type === 'Declaration') {
      const end = text.indexOf(';', start) + 1;
      moves.push(
        remove(start, end),
        replace(start, end, (word) => `${node.property}: ${word};`),
        insert(end, (word) => `\n  --${word}: 0;`),
      );
    } else if (node.type === 'Rule') {
      const end = node.loc!.end.offset;
      moves.push(
        remove(start, end),
        insert(end, (word) => `\n\n.${word} {\n  color: inherit;\n}`),
        wrap(start, end, (word) => `@layer ${word} {\n`, '\n}'),
      );
    }
  });
  return moves;
}

function sourceMoves(text: string): Move[] {
  const source = parseSource(text);
  const withComma = (node: ts.Node) => node.end + +(text[node.end] === ',');
  return [
    ...findAll(source, ts.isPropertyDeclaration).flatMap((node) => [
      remove(node.pos, node.end),
      insert(node.end, (word) => `\n  readonly ${word} = input(false, { alias: 'a' });`),
    ]),
    ...findAll(source, ts.isExpressionStatement)
      .filter(({ parent }) => 'statements' in parent)
      .flatMap((node) => [
        remove(node.pos, node.end),
        insert(node.end, (word) => `\n    ${word}();`),
        wrap(node.getStart(), node.end, (word) => `if (${word}) {\n`, '\n}'),
      ]),
    ...findAll(source, ts.isPropertyAssignment).flatMap((node) => [
      remove(node.getStart(), withComma(node)),
      replace(node.getStart(), node.end, (word) => `${node.name.getText()}: ${word}`),
      insert(node.end, (word) => `, ${word}: 1`),
    ]),
    ...findAll(source, ts.isArrayLiteralExpression).flatMap(({ elements }) =>
      elements.map((node) => insert(node.end, (word) => `, ${word}`)),
    ),
  ];
}

/** All the moves that a file allows. */
export const movesIn = (language: Language, text: string): Move[] =>
  (language === 'html' ? markupMoves : language === 'ts' ? sourceMoves : styleMoves)(text);

/** Whether two moves have a line in common. */
export function shareLine(text: string, a: Move, b: Move): boolean {
  const lineOf = (offset: number) => text.slice(0, offset).split('\n').length;
  return a.spans.some(([start, end]) =>
    b.spans.some(([from, to]) => lineOf(start) <= lineOf(to) && lineOf(from) <= lineOf(end)),
  );
}

/** Makes those of the moves that keep clear of the ones before, and gives the words that they add. */
export function play(text: string, moves: Move[], prefix: string) {
  const made: Move[] = [];
  for (const move of moves) if (!made.some((it) => shareLine(text, it, move))) made.push(move);
  const edited = applyEdits(
    text,
    made.flatMap((move, index) => move.edits(prefix + index)),
  );
  return { text: edited, made, words: edited.match(new RegExp(`${prefix}\\d`, 'g')) ?? [] };
}

/** What a language's parser finds wrong with a text. */
export function faultsIn(language: Language, text: string): string[] {
  if (language === 'html') return (parseTemplate(text, '').errors ?? []).map(({ msg }) => msg);
  if (language === 'ts') {
    const { diagnostics = [] } = ts.transpileModule(text, { reportDiagnostics: true });
    return diagnostics.map(({ messageText }) => String(messageText));
  }
  const faults: string[] = [];
  css.parse(text, {
    parseAtrulePrelude: false,
    onParseError: ({ message }) => faults.push(message),
  });
  // The parser closes what is open at the end, as a browser does.
  return text.split('{').length === text.split('}').length ? faults : ['Braces do not pair up.'];
}

/** Resolves each conflict with the user's side, or with the templates' where `takesTheirs` says so. */
export function resolve(text: string, takesTheirs: (index: number) => boolean): string {
  let index = 0;
  return text.replace(/^<{7}.*\n([^]*?)^={7}\n([^]*?)^>{7}.*\n?/gm, (_, mine, theirs) =>
    takesTheirs(index++) ? theirs : mine,
  );
}
