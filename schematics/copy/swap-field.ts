import ts from 'typescript';
import type { Files } from '../installed-package';
import { importsOf, removeImports } from '../source/component-imports';
import { addImport, moduleOf } from '../source/imports';
import { findAll, parseSource } from '../source/syntax';
import { usesDirective } from './directive-use';
import { type Draft, editSource, importComponent, missing, replaceText, textOf } from './draft';

/** The place in a variant's markup for the popup, which all variants share. */
const POPUP_MARKER = '<!-- popup -->\n';
/** The popup's block in a component's markup. */
export const POPUP = /^@if \((controller\.showsCalendar|isOpen)\(\)\) \{\n[^]*?^\}\n/m;

/**
 * Gives a component the field of one of its variants. A variant is a real subclass, so that it is
 * compiled and linted. Its markup, imports and members go into the one class that the user gets.
 */
export function swapField(files: Draft, stem: string, variant: Files): void {
  const [source, markup] = [`${stem}.ts`, `${stem}.html`];
  const popup = POPUP.exec(textOf(files, markup))?.[0];
  if (!popup) throw missing(`popup in ${markup}`);
  files.set(markup, textOf(variant, markup));
  replaceText(files, markup, POPUP_MARKER, popup);

  const subclass = parseSource(textOf(variant, source));
  takeImports(files, source, subclass);
  dropUnusedDirectives(files, source, textOf(files, markup));
  const { members } = findAll(subclass, ts.isClassDeclaration)[0];
  editSource(files, source, (file) => [
    { start: memberOf(file, 'label').end, text: members.map((it) => it.getFullText()).join('') },
  ]);
}

/** Removes members from a component's class, with their comments. */
export function dropMembers(files: Draft, file: string, names: readonly string[]): void {
  editSource(files, file, (source) =>
    names
      .map((name) => memberOf(source, name))
      .map(({ pos, end }) => ({
        start: source.text.slice(pos).search(/\n[^\n]/) + pos,
        end,
        text: '',
      })),
  );
}

function memberOf(source: ts.SourceFile, name: string): ts.ClassElement {
  const member = findAll(source, ts.isClassElement).find((it) => it.name?.getText() === name);
  if (!member) throw missing(`member ${name}`);
  return member;
}

function takeImports(files: Draft, file: string, subclass: ts.SourceFile): void {
  const listed = importsOf(subclass).map((it) => it.getText());
  for (const declaration of subclass.statements.filter(ts.isImportDeclaration)) {
    const module = moduleOf(declaration);
    const own = parseSource(textOf(files, file));
    if (module.startsWith('.')) continue;
    if (ts.isTypeOnlyImportDeclaration(declaration.importClause ?? declaration)) {
      const angular = own.statements.filter(ts.isImportDeclaration);
      const { end } = angular.findLast((it) => moduleOf(it).startsWith('@angular/')) ?? angular[0];
      editSource(files, file, () => [{ start: end, text: `\n${declaration.getText()}` }]);
      continue;
    }
    const present = importsOf(own).map((it) => it.getText());
    for (const { name, isTypeOnly } of findAll(declaration, ts.isImportSpecifier)) {
      // The subclass names only those types that the plain class has too.
      if (isTypeOnly || present.includes(name.text)) continue;
      if (listed.includes(name.text)) importComponent(files, file, name.text, module);
      else editSource(files, file, (source) => addImport(source, name.text, module).edits);
    }
  }
}

/** Removes the imports that a component's markup does not use. */
export function dropUnusedDirectives(files: Draft, file: string, markup: string): void {
  const text = textOf(files, file);
  const unused = importsOf(parseSource(text))
    .map((it) => it.getText())
    .filter((name) => usesDirective(markup, name) === false);
  files.set(file, removeImports(text, unused));
}
