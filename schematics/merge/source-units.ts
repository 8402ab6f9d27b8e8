import ts from 'typescript';
import { parseSource } from '../source/syntax';
import { commentOf, endOf, looseMarks, type Unit } from './unit';

/**
 * Cuts TypeScript into statements, members and the items of literals. One that holds others is
 * cut around them: `it('opens', () => {` and `});` are a unit each.
 */
export function sourceUnits(text: string): Unit[] {
  const source = parseSource(text);
  const units: Unit[] = [];
  let position = 0;
  const gapBefore = (start: number, end: number) => {
    const gap = text.slice(position, start);
    position = end;
    return gap;
  };

  for (const run of runsOf(source)) {
    const [start, end] = [run[0].getStart(), run[run.length - 1].end];
    const trivia = position;
    for (const comment of text.slice(trivia, start).matchAll(/\/\*[^]*?\*\/|\/\/.*/g)) {
      const at = trivia + comment.index;
      units.push(commentOf(gapBefore(at, at + comment[0].length), comment[0]));
    }
    const gap = gapBefore(start, end);
    units.push(start === end ? endOf(gap) : unitOf(gap, text.slice(start, end), run));
  }
  return units;
}

/** A file's tokens, grouped into units. */
function runsOf(source: ts.SourceFile): ts.Node[][] {
  const runs: ts.Node[][] = [[]];
  const cut = () => runs[runs.length - 1].length && runs.push([]);
  const visit = (node: ts.Node, isLast = false) => {
    if (ts.isJSDoc(node)) return;
    const isCloser = isLast && itemsOf(node.parent).length > 0;
    if (isItem(node) || isCloser) cut();
    const children = node.getChildren().filter((child) => !ts.isJSDoc(child));
    if (ts.isToken(node) && (node.getWidth() || node === source.endOfFileToken)) {
      if (node === source.endOfFileToken) cut();
      runs[runs.length - 1].push(node);
    }
    const isList = node.kind === ts.SyntaxKind.SyntaxList;
    children.forEach((child, index) => visit(child, !isList && index === children.length - 1));
    if (ts.isDecorator(node) && ts.isClassLike(node.parent)) cut();
  };
  visit(source);
  return runs;
}

function itemsOf(node: ts.Node | undefined): readonly ts.Node[] {
  if (!node) return [];
  if (ts.isSourceFile(node) || ts.isBlock(node)) return node.statements;
  if (ts.isClassLike(node) || ts.isInterfaceDeclaration(node)) return node.members;
  if (ts.isObjectLiteralExpression(node)) return node.properties;
  return ts.isArrayLiteralExpression(node) ? node.elements : [];
}

const isItem = (node: ts.Node) => itemsOf(node.parent).includes(node);
const isLiteral = (node: ts.Node) =>
  ts.isObjectLiteralExpression(node) || ts.isArrayLiteralExpression(node);

function unitOf(gap: string, text: string, run: ts.Node[]): Unit {
  const [first, last] = [run[0], run[run.length - 1]];
  const key = run.flatMap((token, index) => keyOf(token, run[index + 1])).join(' ');
  const begun = ts.findAncestor(
    first,
    (node) => isItem(node) && node.getStart() === first.getStart(),
  );
  const ended = ts.findAncestor(last, (node) => isItem(node) && node.end === last.end);
  return {
    gap,
    text,
    key,
    name: begun && (ts.isArrayLiteralExpression(begun.parent) ? key : nameOf(begun)),
    marks: looseMarks(run.map((token) => ({ marks: marksOf(token) }))),
    lacks: ended && isLiteral(ended.parent) ? ',' : undefined,
  };
}

function nameOf(item: ts.Node): string | undefined {
  const declaration = ts.isVariableStatement(item) ? item.declarationList.declarations[0] : item;
  const name = ts.getNameOfDeclaration(declaration as ts.Declaration);
  return name && 'text' in name ? name.text : undefined;
}

function marksOf(token: ts.Node): string[] {
  const index = ['(', ')', '[', ']', '{', '}'].indexOf(token.getText());
  return index < 0 ? [] : [`${index % 2 ? '-' : '+'}${index >> 1}:${token.parent.kind}`];
}

/** A token's content, or nothing if a formatter may add or drop it. */
function keyOf(token: ts.Node, next?: ts.Node): string | [] {
  const { parent } = token;
  const text = token.getText();
  if (ts.isStringLiteral(token)) {
    return ts.isPropertyAssignment(parent) && parent.name === token
      ? token.text
      : `'${token.text}'`;
  }
  if (ts.isTemplateLiteralToken(token)) return text.replace(/\s+/g, '');
  const isOptional =
    text === ';' ||
    (text === ',' && (!next || /^[)\]}>]$/.test(next.getText()))) ||
    (text === '|' && token.getStart() === parent.getStart()) ||
    (/^[()]$/.test(text) && ts.isArrowFunction(parent));
  return isOptional ? [] : text;
}
