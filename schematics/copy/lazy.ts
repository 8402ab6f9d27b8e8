import ts from 'typescript';
import type { Files } from '../installed-package';
import { importsOf, removeImports } from '../source/component-imports';
import { importedAs, moduleOf } from '../source/imports';
import {
  findAll,
  findMetadata,
  findProperty,
  parseSource,
  quote,
  replaceNode,
} from '../source/syntax';
import { usesDirective } from './directive-use';
import { type Draft, editSource, importComponent, missing, replaceText, textOf } from './draft';
import { POPUP } from './swap-field';
import { THEME } from './theme';

const [MAIN, PANEL] = ['datepicker.ts', 'datepicker-panel.ts'];
const [UNLOADED, PANEL_STYLES] = ['datepicker-unloaded.css', 'datepicker-panel.css'];
/** The stylesheets that only the popup needs. It shares the others, for its buttons. */
const POPUP_STYLES = /-(popup|sheet|vertical)\.css$/;

/**
 * Moves a finished picker's popup into a component that it loads late. It comes after the look and
 * the other options, so that their markup, imports and styles move along.
 */
export function makeLazy(files: Draft, variant: Files, selector: string): void {
  files.set(PANEL, textOf(variant, PANEL).replace('app-datepicker', selector));
  for (const name of [UNLOADED, PANEL_STYLES]) files.set(name, textOf(variant, name));
  moveMarkup(files, textOf(variant, 'datepicker.html'));
  moveImports(files);
  shareStyles(files);

  replaceText(
    files,
    MAIN,
    '  // The styles hide an `:empty` footer.\n  preserveWhitespaces: false,\n',
    '',
  );
  importComponent(files, MAIN, 'SmkLazyPanel', 'smk-datepicker');
  const lazy = parseSource(textOf(variant, MAIN));
  const loader = lazy.statements.find(ts.isVariableStatement)!;
  const [member] = lazy.statements.find(ts.isClassDeclaration)!.members;
  editSource(files, MAIN, ({ statements }) => [
    { start: statements.find(ts.isVariableStatement)!.end, text: loader.getFullText() },
    { start: statements.find(ts.isClassDeclaration)!.members[0].end, text: member.getFullText() },
  ]);
}

function moveMarkup(files: Draft, outlet: string): void {
  const popup = POPUP.exec(textOf(files, 'datepicker.html'))?.[0];
  if (!popup) throw missing('popup in datepicker.html');
  replaceText(files, 'datepicker.html', popup, outlet);
  const inside = popup.split('\n').slice(1, -2);
  const markup = `${inside.map((line) => line.slice(2)).join('\n')}\n`
    // What is called by its bare name is an input of the picker.
    .replace(/(?<![.\w])\w+\(\)/g, 'picker.$&')
    .replace('<ng-content />', '<ng-template [smkOutlet]="content" />');
  files.set('datepicker-panel.html', markup);
}

/** Gives each component the imports that its markup uses. */
function moveImports(files: Draft): void {
  const main = parseSource(textOf(files, MAIN));
  const declarations = main.statements.filter(ts.isImportDeclaration);
  const moved: string[] = [];
  for (const name of importsOf(main).map((it) => it.getText())) {
    const module = declarations.map(moduleOf).find((it) => isImportedAs(main, name, it))!;
    const isPart = !/^(@angular\/|smk-datepicker)/.test(module);
    const isIn = (file: string) => usesDirective(textOf(files, file), name);
    if (isPart || isIn('datepicker-panel.html')) importComponent(files, PANEL, name, module);
    if (isPart || isIn('datepicker.html') === false) moved.push(name);
  }
  files.set(MAIN, removeImports(main.text, moved));
}

const isImportedAs = (source: ts.SourceFile, name: string, module: string) =>
  importedAs(source, name, module) === name;

function shareStyles(files: Draft): void {
  const stylesIn = (source: ts.SourceFile) => {
    const [metadata] = findMetadata(source, 'Component');
    return findProperty(metadata, 'styleUrls') ?? findProperty(metadata, 'styleUrl')!;
  };
  const list = (file: string, urls: string[]) =>
    editSource(files, file, (source) => [
      replaceNode(
        stylesIn(source),
        `styleUrls: [\n${urls.map((url) => `    ${quote(url)},\n`).join('')}  ]`,
      ),
    ]);
  const urls = findAll(stylesIn(parseSource(textOf(files, MAIN))), ts.isStringLiteral).map(
    ({ text }) => text,
  );
  list(PANEL, [...urls.filter((url) => !url.endsWith(THEME)), `./${PANEL_STYLES}`]);
  list(MAIN, [`./${UNLOADED}`, ...urls.filter((url) => !POPUP_STYLES.test(url))]);
}
