import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { propertyValue } from '../../source/syntax';
import { readText } from '../../source/text-file';
import { type Markup, parseMarkup } from '../markup/parse-markup';
import {
  checkSyntax,
  type Decorated,
  MENTIONS_DATES,
  pathOf,
  unreadable,
  type WorkspaceSources,
} from './workspace-sources';

/** A template that mentions Material's pickers or their errors. */
export interface Template {
  /** The file that holds it. */
  readonly path: string;
  /** That file's whole text. */
  readonly text: string;
  readonly markup: Markup;
  /** Those that show it. Several can share a file. */
  readonly components: Decorated[];
  /** The quote around an inline template. */
  readonly quote?: string;
  /** Set if code builds it, so that its source is not its markup. */
  readonly isComputed?: boolean;
}

const RELEVANT = new RegExp(`${MENTIONS_DATES.source}|mat(Start|End)Date`, 'i');
const NO_MARKUP: Markup = { elements: [], expressions: [], comments: [] };

/** The templates of the workspace's components, as far as they concern a migration. */
export function readTemplates(tree: Tree, sources: WorkspaceSources): Template[] {
  const templates = new Map<string, Template>();
  for (const component of sources.decorated('Component')) {
    const template = templateOf(tree, sources, component);
    if (!template) continue;
    const key = template.quote ? `${template.path}:${component.node.pos}` : template.path;
    if (!templates.has(key)) templates.set(key, template);
    templates.get(key)!.components.push(component);
  }
  return [...templates.values()];
}

/** Throws if a template, or a component of it, has a fault that would make an edit a guess. */
export function checkTemplate({ path, text, markup: { fault }, components }: Template): void {
  if (fault) throw unreadable(path, text.slice(0, fault.at).split('\n').length, fault.message);
  for (const { node } of components) checkSyntax(node.getSourceFile());
}

function templateOf(
  tree: Tree,
  sources: WorkspaceSources,
  { metadata }: Decorated,
): Template | undefined {
  const inline = propertyValue(metadata, 'template');
  if (inline) return inlineTemplate(sources.resolve(inline));

  const given = propertyValue(metadata, 'templateUrl');
  const url = given && sources.resolve(given);
  if (!url || !ts.isStringLiteralLike(url)) return undefined;
  const path = posix.join(posix.dirname(pathOf(metadata)), url.text);
  if (!tree.exists(path) || !RELEVANT.test(String(tree.read(path)).replaceAll('\0', ''))) {
    return undefined;
  }
  const text = readText(tree, path);
  return { path, text, markup: parseMarkup(text, { start: 0, end: text.length }), components: [] };
}

function inlineTemplate(node: ts.Node): Template | undefined {
  const source = node.getText();
  if (!RELEVANT.test(source)) return undefined;
  const { fileName: path, text } = node.getSourceFile();
  const isComputed = !ts.isStringLiteralLike(node) || /\\['"`]/.test(source);
  const span = { start: node.getStart() + 1, end: node.end - 1 };
  const markup = isComputed ? NO_MARKUP : parseMarkup(text, span);
  return { path, text, markup, components: [], quote: source[0], isComputed };
}
