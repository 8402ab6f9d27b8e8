import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { filesUnder } from '../../source/files-under';
import { moduleOf } from '../../source/imports';
import { findAll, findMetadata, propertyValue, unwrap } from '../../source/syntax';
import { readText } from '../../source/text-file';
import { type Project, workspacePath } from '../../workspace/projects';
import { SourceProgram } from '../../workspace/source-program';

/** The packages whose types tell what an app binds to a picker. */
const TYPED_PACKAGES = /^(@angular\/(core|forms|material)|(@types\/)?(moment|luxon|date-fns))\//;

/** Text that has to do with Material's dates. */
export const MENTIONS_DATES =
  /mat-?(date|time)picker|mat-?(calendar|date-?range)|Date(Fns)?(Adapter|Module)|MAT_(\w+_)?DATE_/i;

/** A class with one of Angular's decorators. */
export interface Decorated {
  readonly node: ts.ClassDeclaration;
  readonly metadata: ts.ObjectLiteralExpression;
}

export const pathOf = (node: ts.Node): string => node.getSourceFile().fileName;
export const isSpec = (path: string): boolean => /\.(spec|test|stories|cy)\.ts$/.test(path);

/** The TypeScript of all projects. A provider or a last use may be in another than the one converted. */
export class WorkspaceSources extends SourceProgram {
  readonly #markup: () => string[];
  readonly #decorated = new Map<string, Decorated[]>();

  constructor(tree: Tree, projects: readonly Project[], project: Project) {
    const roots = projects.flatMap(({ sourceRoot }) =>
      filesUnder(tree.getDir(sourceRoot), /(?<!\.d)\.ts$/),
    );
    const configs = [
      project.buildOptions['tsConfig'],
      posix.join(project.root, 'tsconfig.json'),
      'tsconfig.base.json',
    ].flatMap((it) => (typeof it === 'string' ? workspacePath(it) : []));
    const config = configs.find((it) => tree.exists(it)) ?? '/tsconfig.json';
    super(tree, [...new Set(roots)], config, TYPED_PACKAGES);
    let markup: string[] | undefined;
    this.#markup = () =>
      (markup ??= projects
        .flatMap(({ sourceRoot }) => filesUnder(tree.getDir(sourceRoot), /\.html$/))
        .map((path) => String(tree.read(path))));

    for (const source of this.sources) {
      if (!MENTIONS_DATES.test(source.text.replaceAll('\0', ''))) continue;
      readText(tree, source.fileName);
      checkSyntax(source);
    }
  }

  /** The sources that are no specs. */
  get appSources(): ts.SourceFile[] {
    return this.sources.filter(({ fileName }) => !isSpec(fileName));
  }

  /** The classes with a decorator, outside the specs. */
  decorated(decorator: string): Decorated[] {
    const known = this.#decorated.get(decorator);
    if (known) return known;
    const found = this.appSources
      .filter(({ text }) => text.includes(decorator))
      .flatMap((source) => findMetadata(source, decorator))
      .flatMap((metadata) => {
        const node = metadata.parent.parent.parent;
        return ts.isClassDeclaration(node) ? { node, metadata } : [];
      });
    this.#decorated.set(decorator, found);
    return found;
  }

  /** The items of the list that is an object's property, if it has that. */
  itemsOf(object: ts.ObjectLiteralExpression, property: string): ts.Node[] {
    const list = propertyValue(object, property);
    return list ? this.items(list) : [];
  }

  /** The name under which Angular or Material exports what an expression names, through any barrel. */
  angularName(expression: ts.Node): string | undefined {
    const node = ts.isExpression(expression) ? unwrap(expression) : expression;
    let symbol = ts.isIdentifier(node) ? this.checker.getSymbolAtLocation(node) : undefined;
    for (let steps = 0; symbol && symbol.flags & ts.SymbolFlags.Alias && steps < 10; steps++) {
      const [specifier] = symbol.declarations ?? [];
      const module = ts.findAncestor(specifier, isModuleStatement)?.moduleSpecifier;
      const isNamed = ts.isImportSpecifier(specifier) || ts.isExportSpecifier(specifier);
      if (isNamed && module?.getText().slice(1).startsWith('@angular/')) {
        return (specifier.propertyName ?? specifier.name).text;
      }
      symbol = this.checker.getImmediateAliasedSymbol(symbol);
    }
    return undefined;
  }

  /** Where code names those of Angular's exports that match, apart from its imports. */
  usesOf(names: RegExp, roots: readonly ts.Node[] = this.appSources): ts.Identifier[] {
    return roots
      .filter((root) => /material/i.test(root.getSourceFile().text))
      .flatMap((root) => findAll(root, ts.isIdentifier))
      .filter((it) => /^[A-Zp]/.test(it.text) && !ts.findAncestor(it, ts.isImportDeclaration))
      .filter((it) => names.test(this.angularName(it) ?? ''));
  }

  /** The packages and paths that the app imports, with the names that it takes from each. */
  imports(): { module: string; names: string[] }[] {
    return this.appSources
      .flatMap(({ statements }) => statements.filter(ts.isImportDeclaration))
      .map((declaration) => ({
        module: moduleOf(declaration),
        names: findAll(declaration, ts.isImportSpecifier).map(({ name }) => name.text),
      }));
  }

  /** The texts of the other sources, and of all markup files, that name a component or its element. */
  textsNaming({ node, metadata }: Decorated): string[] {
    const selector = propertyValue(metadata, 'selector')?.getText().slice(1, -1);
    const names = [node.name?.text, selector && `<${selector}`].filter((it) => !!it) as string[];
    const others = this.sources.filter((it) => it !== node.getSourceFile()).map(({ text }) => text);
    return [...others, ...this.#markup()].filter((text) => names.some((it) => text.includes(it)));
  }

  /** The classes that a standalone component's template can use, through modules too. */
  scopeOf(
    metadata: ts.ObjectLiteralExpression,
    property = 'imports',
    found = new Set<ts.Node>(),
  ): Set<ts.Node> {
    for (const item of this.itemsOf(metadata, property).filter((it) => !found.has(it))) {
      found.add(item);
      const [module] = ts.isClassDeclaration(item) ? findMetadata(item, 'NgModule') : [];
      if (module) this.scopeOf(module, 'exports', found);
    }
    return found;
  }

  /** A class, and those of the workspace that it extends. */
  lineageOf(node: ts.ClassDeclaration, seen: ts.ClassDeclaration[] = []): ts.ClassDeclaration[] {
    const base = baseOf(node);
    const parent = base && this.resolve(base);
    const lineage = [...seen, node];
    const goesOn = parent && ts.isClassDeclaration(parent) && !lineage.includes(parent);
    return goesOn ? this.lineageOf(parent, lineage) : lineage;
  }
}

/** Whether a component says that an NgModule declares it. */
export const isDeclared = (metadata: ts.ObjectLiteralExpression): boolean =>
  propertyValue(metadata, 'standalone')?.getText() === 'false';

/** What a class extends. */
export const baseOf = ({ heritageClauses }: ts.ClassDeclaration): ts.Expression | undefined =>
  heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0].expression;

const isModuleStatement = (node: ts.Node) =>
  ts.isImportDeclaration(node) || ts.isExportDeclaration(node);

/** Throws unless a file is TypeScript. */
export function checkSyntax(source: ts.SourceFile): void {
  const { diagnostics = [] } = ts.transpileModule(source.text, { reportDiagnostics: true });
  const fault = diagnostics.find(({ file }) => file);
  if (!fault) return;
  const { line } = source.getLineAndCharacterOfPosition(fault.start ?? 0);
  const message = ts.flattenDiagnosticMessageText(fault.messageText, ' ');
  throw unreadable(source.fileName, line + 1, message);
}

/** The error for a file that must be understood before anything is changed. */
export const unreadable = (path: string, line: number, cause: string): Error =>
  new SchematicsException(
    `${path.slice(1)}:${line} cannot be read: ${cause.replace(/\.$/, '')}. Nothing was changed.`,
  );
