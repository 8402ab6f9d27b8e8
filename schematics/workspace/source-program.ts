import type { Tree } from '@angular-devkit/schematics';
import { dirname } from 'node:path';
import ts from 'typescript';
import { unwrap } from '../source/syntax';
import { compilerOptionsOf } from './tsconfig';

/**
 * A workspace's own sources, as far as some files reach them. The compiler follows the imports, so
 * path aliases, barrels and `import('./bootstrap')` need no code here.
 */
export class SourceProgram {
  readonly sources: readonly ts.SourceFile[];
  readonly checker: ts.TypeChecker;

  /** With `typesFrom`, it also reads the language's own types, and those of the packages that match. */
  constructor(tree: Tree, roots: readonly string[], tsConfig: string, typesFrom?: RegExp) {
    const libraries = dirname(ts.getDefaultLibFilePath({})).replaceAll('\\', '/');
    const isLibrary = (path: string) => !!typesFrom && path.startsWith(`${libraries}/lib.`);
    const isOwn = (path: string) => !path.includes('/node_modules/') && !isLibrary(path);
    const fileExists = (path: string) =>
      (isOwn(path) || !!typesFrom?.test(path.split('/node_modules/').at(-1)!)) && tree.exists(path);
    const readFile = (path: string) => {
      if (isLibrary(path)) return ts.sys.readFile(path);
      return fileExists(path) ? new TextDecoder().decode(tree.read(path) ?? undefined) : undefined;
    };

    const program = ts.createProgram(
      roots,
      {
        ...compilerOptionsOf(tree, tsConfig),
        module: ts.ModuleKind.Preserve,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        noLib: !typesFrom,
        lib: undefined,
        types: [],
      },
      {
        fileExists,
        readFile,
        getSourceFile: (path, version) => {
          const text = readFile(path);
          return text === undefined ? undefined : ts.createSourceFile(path, text, version, true);
        },
        getCanonicalFileName: (path) => path,
        getCurrentDirectory: () => '/',
        getDefaultLibFileName: () => `${libraries}/lib.es2022.d.ts`,
        getNewLine: () => '\n',
        useCaseSensitiveFileNames: () => true,
        writeFile: () => undefined,
      },
    );
    this.sources = program.getSourceFiles().filter(({ fileName }) => isOwn(fileName));
    this.checker = program.getTypeChecker();
  }

  /** Follows names to the expression, class or function that they stand for, as far as that is possible. */
  resolve(expression: ts.Expression, seen = new Set<ts.Node>()): ts.Node {
    const node = unwrap(expression);
    if (seen.has(node) || !(ts.isIdentifier(node) || ts.isPropertyAccessExpression(node))) {
      return node;
    }
    let symbol = ts.isShorthandPropertyAssignment(node.parent)
      ? this.checker.getShorthandAssignmentValueSymbol(node.parent)
      : this.checker.getSymbolAtLocation(node);
    if (symbol && symbol.flags & ts.SymbolFlags.Alias) {
      symbol = this.checker.getAliasedSymbol(symbol);
    }

    const declaration = symbol?.valueDeclaration;
    // A package's declarations tell no more than the name does.
    if (!declaration || declaration.getSourceFile().isDeclarationFile) return node;
    if (ts.isClassDeclaration(declaration) || ts.isFunctionDeclaration(declaration)) {
      return declaration;
    }
    const value = ts.isVariableDeclaration(declaration)
      ? declaration.initializer
      : ts.isExportAssignment(declaration) && declaration.expression;
    return value ? this.resolve(value, seen.add(node)) : node;
  }

  /** The items of a list, through nested and spread arrays. */
  items(list: ts.Expression): ts.Node[] {
    const node = this.resolve(ts.isSpreadElement(list) ? list.expression : list);
    return ts.isArrayLiteralExpression(node) ? node.elements.flatMap((e) => this.items(e)) : [node];
  }

  /** The file that declares an item, or the function that an item calls. */
  sourceOf(item: ts.Node): string {
    return (ts.isCallExpression(item) ? this.resolve(item.expression) : item).getSourceFile()
      .fileName;
  }
}
