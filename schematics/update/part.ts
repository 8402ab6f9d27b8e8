import { posix } from 'node:path';
import ts from 'typescript';
import type { Sheet } from '../merge/style-rules';
import { findMetadata, findProperty, parseSource, propertyItems } from '../source/syntax';

/** Gives a file's text by its path, or nothing if there is no such file. */
export type Reader = (path: string) => string | undefined;

/** A component's markup, or one of its stylesheets. */
export interface Resource extends Sheet {
  /** Its file. An inline one has none. */
  readonly path?: string;
  /** The URL or the text in the component's source. */
  readonly node: ts.StringLiteralLike;
}

/** A TypeScript file of a copy, with the markup and the styles of its component, wherever they are. */
export interface Part {
  readonly path: string;
  readonly source: string;
  readonly metadata?: ts.ObjectLiteralExpression;
  readonly className?: string;
  readonly selector?: string;
  readonly markup?: Resource;
  readonly sheets: Resource[];
  /** The URL of another component's theme, which it lists first. That component merges the file. */
  readonly theme?: ts.StringLiteralLike;
}

/** The properties of a component that give its markup and its styles. */
export const MARKUP_PROPERTIES = ['templateUrl', 'template'];
const STYLE_PROPERTIES = ['styleUrl', 'styleUrls', 'styles'];

/** Whether a file holds tests. */
export const isSpec = (path: string): boolean => /\.(spec|test)\.ts$/.test(path);

/** Reads a part. Of several components in the file, the one that is most like `model` is meant. */
export function readPart(read: Reader, path: string, model?: Part): Part {
  const source = read(path) ?? '';
  const components = (isSpec(path) ? [] : findMetadata(parseSource(source), 'Component')).map(
    (metadata) => ({
      metadata,
      className: ts.findAncestor(metadata, ts.isClassDeclaration)?.name?.text,
      selector: literalsOf(metadata, 'selector')[0]?.text,
    }),
  );
  const component =
    components.find((it) => it.selector === model?.selector || it.className === model?.className) ??
    components.at(-1);
  if (!component) return { path, source, sheets: [] };

  const resourcesOf = (property: string) =>
    literalsOf(component.metadata, property).flatMap((node): Resource | [] => {
      if (!property.includes('Url')) return { node, text: dedent(node.text) };
      const file = posix.join(posix.dirname(path), node.text);
      const text = file.startsWith('../') ? undefined : read(file);
      return text === undefined ? [] : { node, text, path: file, name: posix.parse(file).name };
    });
  const [first] = ['styleUrl', 'styleUrls'].flatMap((it) => literalsOf(component.metadata, it));
  const theme = first && isBorrowedTheme(first.text, path, model) ? first : undefined;
  return {
    path,
    source,
    theme,
    ...component,
    markup: MARKUP_PROPERTIES.flatMap(resourcesOf)[0],
    sheets: STYLE_PROPERTIES.flatMap(resourcesOf).filter(({ node }) => node !== theme),
  };
}

/** A template's own theme is named after it. The user's files may have any name. */
function isBorrowedTheme(url: string, path: string, model?: Part): boolean {
  const { name } = posix.parse(url);
  const [stem] = posix.basename(path).split('.');
  return name.endsWith('-theme') && (model ? !!model.theme : name !== `${stem}-theme`);
}

/** The files that a part consists of. */
export function filesOf({ path, markup, sheets }: Part): string[] {
  return [path, ...[markup, ...sheets].flatMap((resource) => resource?.path ?? [])];
}

/** Some stylesheets as one text. */
export const joinSheets = (sheets: readonly Sheet[]): string =>
  sheets.map(({ text }) => text).join('\n');

/** A part's source without the properties that give its markup and styles. */
export function bareSource({ source, metadata }: Part): string {
  const members = [...MARKUP_PROPERTIES, ...STYLE_PROPERTIES].flatMap(
    (name) => (metadata && findProperty(metadata, name)) ?? [],
  );
  return members
    .sort((a, b) => b.pos - a.pos)
    .reduce(
      (text, member) =>
        text.slice(0, member.getStart()).trimEnd() + text.slice(member.end).replace(/^\s*,/, ''),
      source,
    );
}

function literalsOf(metadata: ts.ObjectLiteralExpression, name: string): ts.StringLiteralLike[] {
  return propertyItems(metadata, name).filter(ts.isStringLiteralLike);
}

/** The indentation that all lines of an inline text have. */
export function indentOf(text: string): string | undefined {
  return text.match(/(?<=\n)[ \t]*(?=\S)/g)?.reduce((a, b) => (b.length < a.length ? b : a));
}

function dedent(text: string): string {
  return `${text.replaceAll(`\n${indentOf(text) ?? ''}`, '\n').trim()}\n`;
}
