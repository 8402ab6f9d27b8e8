import ts from 'typescript';
import { type Edit, wholeLines } from './text-file';

/** Parses TypeScript, with parent links. */
export function parseSource(text: string, path = 'source.ts'): ts.SourceFile {
  return ts.createSourceFile(path, text, ts.ScriptTarget.Latest, true);
}

/** Every node of a kind under `root`, in source order. */
export function findAll<T extends ts.Node>(root: ts.Node, is: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node) => {
    if (is(node)) found.push(node);
    node.forEachChild(visit);
  };
  visit(root);
  return found;
}

/** The expression inside any parentheses, `as` and `satisfies`. */
export function unwrap(node: ts.Expression): ts.Expression {
  return ts.isParenthesizedExpression(node) ||
    ts.isAsExpression(node) ||
    ts.isSatisfiesExpression(node)
    ? unwrap(node.expression)
    : node;
}

/** An object literal's member, however its name is written. */
export function findProperty(object: ts.ObjectLiteralExpression, name: string) {
  return object.properties.find((p) => p.name && 'text' in p.name && p.name.text === name);
}

/** The expression that an object literal gives for `name`. */
export function propertyValue(object: ts.ObjectLiteralExpression, name: string) {
  const property = findProperty(object, name);
  if (property && ts.isShorthandPropertyAssignment(property)) return property.name;
  return property && ts.isPropertyAssignment(property) ? unwrap(property.initializer) : undefined;
}

/** The items of a property that takes a list or a single value, as `styles` does. */
export function propertyItems(object: ts.ObjectLiteralExpression, name: string): ts.Expression[] {
  const value = propertyValue(object, name);
  if (!value) return [];
  return ts.isArrayLiteralExpression(value) ? [...value.elements] : [value];
}

/** The argument of each `@Component({…})`, or of another decorator, under `root`. */
export function findMetadata(root: ts.Node, decorator: string): ts.ObjectLiteralExpression[] {
  return findAll(root, ts.isDecorator).flatMap(({ expression: call }) =>
    ts.isCallExpression(call) && call.expression.getText().split('.').at(-1) === decorator
      ? call.arguments.filter(ts.isObjectLiteralExpression)
      : [],
  );
}

/** An edit that puts `text` in a node's place. */
export function replaceNode(node: ts.Node, text: string): Edit {
  return { start: node.getStart(), end: node.end, text };
}

/** Edits that add items to the end of a list, on its line or one a line as the list is laid out. */
export function append(
  list: ts.ArrayLiteralExpression | ts.ObjectLiteralExpression | ts.NamedImports,
  ...items: string[]
): Edit[] {
  const members = ts.isObjectLiteralExpression(list) ? list.properties : list.elements;
  const last = members[members.length - 1];
  if (!items.length) return [];
  if (!last) {
    const padding = ts.isArrayLiteralExpression(list) ? '' : ' ';
    return [{ start: list.getStart() + 1, text: padding + items.join(', ') + padding }];
  }
  const { text } = list.getSourceFile();
  const indent = /\n[ \t]*$/.exec(text.slice(list.getStart(), last.getStart()))?.[0];
  if (!indent) return [{ start: last.end, text: `, ${items.join(', ')}` }];

  // A comment at the end of the last line stays with the item that it describes.
  const start = ts.getTrailingCommentRanges(text, members.end)?.at(-1)?.end ?? members.end;
  const added = items.map((item) => indent + item).join(',');
  return members.hasTrailingComma
    ? [{ start, text: `${added},` }]
    : [
        { start: last.end, text: ',' },
        { start, text: added },
      ];
}

/** Edits that add items to an object's array property, which is created if it is absent. */
export function appendToProperty(
  object: ts.ObjectLiteralExpression,
  name: string,
  ...items: string[]
): Edit[] {
  const item = items.join(', ');
  const value = propertyValue(object, name);
  if (!value) return append(object, `${name}: [${item}]`);
  if (ts.isArrayLiteralExpression(value)) return append(value, ...items);
  const property = findProperty(object, name) ?? value;
  return [replaceNode(property, `${name}: [...${value.getText()}, ${item}]`)];
}

/** An edit that removes a node with its comma, and with the comments and the space before it. */
export function removeNode(node: ts.Node): Edit {
  const hasComma = node.getSourceFile().text[node.end] === ',';
  return { start: node.pos, end: hasComma ? node.end + 1 : node.end, text: '' };
}

/** An edit that takes an item out of its list, with its comma, and its lines if it has them alone. */
export function removeItem(item: ts.Node): Edit {
  const { text } = item.getSourceFile();
  const start = item.getStart();
  const comma = /^\s*,/.exec(text.slice(item.end))?.[0] ?? '';
  const end = item.end + comma.length;
  const lines = wholeLines(text, start, end);
  if (lines) return { ...lines, text: '' };
  if (comma) return { start, end: end + /^[ \t]*/.exec(text.slice(end))![0].length, text: '' };
  return { start: start - (/,\s*$/.exec(text.slice(0, start))?.[0].length ?? 0), end, text: '' };
}

/** A single-quoted string literal. */
export function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}
