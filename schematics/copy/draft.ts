import type ts from 'typescript';
import type { Files } from '../installed-package';
import { addImport } from '../source/imports';
import { appendToProperty, findMetadata, parseSource, quote } from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';

/** Template files by name, while they are being put together. */
export type Draft = Map<string, string>;

/** Imports a name, and adds it to the component's `imports`. */
export function importComponent(
  files: Draft,
  file: string,
  className: string,
  module: string,
): void {
  editSource(files, file, (source) => {
    const { name, edits } = addImport(source, className, module);
    return [...edits, ...appendToProperty(findMetadata(source, 'Component')[0], 'imports', name)];
  });
}

/** Lists a stylesheet before the component's main one, which stays last for its owner's rules. */
export function addStylesheet(files: Draft, file: string, name: string): void {
  const main = quote(`./${file.replace(/ts$/, 'css')}`);
  replaceText(files, file, main, `${quote(`./${name}`)},\n    ${main}`);
}

/** Replaces the first place of a text, which must be there. */
export function replaceText(files: Draft, file: string, old: string, replacement: string): void {
  const text = textOf(files, file);
  const start = text.indexOf(old);
  if (start < 0) throw missing(`${old} in ${file}`);
  files.set(file, applyEdits(text, [{ start, end: start + old.length, text: replacement }]));
}

/** Removes the first match of a pattern, which must be there. */
export function dropText(files: Draft, file: string, pattern: RegExp): void {
  const text = textOf(files, file);
  if (!pattern.test(text)) throw missing(`${pattern} in ${file}`);
  files.set(file, text.replace(pattern, ''));
}

/** Removes a block of markup, such as an `@if`, by the start of its first line. */
export function dropBlock(files: Draft, file: string, opening: RegExp): void {
  dropText(files, file, new RegExp(`^( *)${opening.source}[^]*?^\\1\\}\\n`, 'm'));
}

/** Removes those top-level rules of a stylesheet, if it is there, in which a pattern is found. */
export function dropRules(files: Draft, file: string, pattern: RegExp): void {
  const rules = files.get(file)?.split(/(?<=\n\n)(?=\S)/);
  const kept = rules?.filter((rule) => !pattern.test(rule));
  if (kept) files.set(file, `${kept.join('').trimEnd()}\n`);
}

/** Puts an element on a line of its own, before some markup. */
export function insertBefore(files: Draft, file: string, anchor: string, element: string): void {
  const text = textOf(files, file);
  const start = text.indexOf(anchor);
  if (start < 0) throw missing(`${anchor} in ${file}`);
  const indent = /^ */.exec(text.slice(text.lastIndexOf('\n', start) + 1))?.[0];
  files.set(file, applyEdits(text, [{ start, text: `${element}\n${indent}` }]));
}

/** Edits a source file by its syntax tree. */
export function editSource(
  files: Draft,
  file: string,
  edit: (source: ts.SourceFile) => Edit[],
): void {
  const text = textOf(files, file);
  files.set(file, applyEdits(text, edit(parseSource(text))));
}

/** The text of a file, which must be there. */
export function textOf(files: Files, file: string): string {
  const text = files.get(file);
  if (text === undefined) throw missing(file);
  return text;
}

/** The error for templates that are not as this version expects. */
export function missing(what: string): Error {
  return new Error(`The templates have no ${what}. Install smk-datepicker again.`);
}
