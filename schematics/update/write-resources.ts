import { posix } from 'node:path';
import { toLiteral } from '../copy/inline';
import { relativeImport } from '../source/imports';
import { findProperty, propertyItems, quote, removeNode, replaceNode } from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';
import { indentOf, MARKUP_PROPERTIES, type Part, type Resource } from './part';

/** A component's markup or stylesheet as it is to be. */
export interface NewResource {
  /** What the user had. */
  readonly old?: Resource;
  readonly path?: string;
  readonly text: string;
}

const LINE_WIDTH = 100;
const URLS = ['styleUrl', 'styleUrls'];

/** A part's source, with a theme of another component's before its own stylesheets. */
export function withBorrowedTheme(part: Part, path: string): string {
  const sheets = part.sheets.filter((sheet) => sheet.path).map((old) => ({ ...old, old }));
  return applyEdits(part.source, listEdits(part, URLS, [{ path, text: '' }, ...sheets]));
}

/** The user's source, naming or holding this markup and these stylesheets. */
export function withResources(
  part: Part,
  markup: NewResource | undefined,
  sheets: readonly NewResource[],
): string {
  const files = sheets.filter(({ path }) => path);
  const inline = sheets.filter(({ path }) => !path);
  return applyEdits(part.source, [
    ...(markup?.old ? [replaceNode(markup.old.node, expressionOf(part, markup))] : []),
    ...listEdits(part, URLS, files),
    ...listEdits(part, ['styles', 'styles'], inline),
  ]);
}

function expressionOf(part: Part, { old, path, text }: NewResource): string {
  if (old && old.path === path && (path || old.text === text)) return old.node.getText();
  if (path) return quote(relativeImport(posix.dirname(part.path), path));
  return toLiteral(text, indentOf((old ?? part.sheets[0])?.node.text ?? ''));
}

function listEdits(part: Part, [one, many]: string[], sheets: readonly NewResource[]): Edit[] {
  const { metadata, source } = part;
  if (!metadata) return [];
  const name = findProperty(metadata, one) ? one : many;
  const member = findProperty(metadata, name);
  const present = propertyItems(metadata, name);
  const known = present.filter((node) => part.sheets.some((sheet) => sheet.node === node));
  if (known.length === sheets.length && sheets.every(({ old }, at) => old?.node === known[at])) {
    return sheets.map((sheet, at) => replaceNode(known[at], expressionOf(part, sheet)));
  }

  // A borrowed theme stays first. What could not be read, such as a constant, stays at the end.
  const others = present.filter((node) => !known.includes(node));
  const items = [
    ...others.filter((node) => node === part.theme).map((node) => node.getText()),
    ...sheets.map((sheet) => expressionOf(part, sheet)),
    ...others.filter((node) => node !== part.theme).map((node) => node.getText()),
  ];
  const anchor = member ?? MARKUP_PROPERTIES.map((it) => findProperty(metadata, it)).find(Boolean);
  if (!anchor) return [];
  const indent = /[ \t]*$/.exec(source.slice(0, anchor.getStart()))?.[0] ?? '';
  const line = `${many}: [${items.join(', ')}]`;
  const fitsLine = indent.length + line.length < LINE_WIDTH && !member?.getText().includes('\n');
  const property =
    items.length === 1
      ? `${one}: ${items[0]}`
      : fitsLine || many === 'styles'
        ? line
        : `${many}: [${items.map((item) => `\n${indent}${indent}${item},`).join('')}\n${indent}]`;
  if (!member) return [{ start: anchor.end, text: `,\n${indent}${property}` }];
  return [items.length ? replaceNode(member, property) : removeNode(member)];
}
