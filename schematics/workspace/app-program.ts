import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { unwrap } from '../source/syntax';
import { type Project, workspacePath } from './projects';
import { compilerOptionsOf } from './tsconfig';

/**
 * An application's own sources, as far as its entry point reaches them. The compiler follows the
 * imports, so path aliases, barrels and `import('./bootstrap')` need no code here.
 */
export class AppProgram {
  /** The entry point's path. */
  readonly main: string;
  readonly sources: readonly ts.SourceFile[];
  private readonly checker: ts.TypeChecker;

  constructor(tree: Tree, project: Project) {
    const { browser, main, tsConfig } = project.buildOptions;
    this.main = workspacePath(String(browser ?? main ?? `${project.sourceRoot}/main.ts`));

    const fileExists = (path: string) => !path.includes('/node_modules/') && tree.exists(path);
    const readFile = (path: string) =>
      fileExists(path) ? new TextDecoder().decode(tree.read(path) ?? undefined) : undefined;
    const options = compilerOptionsOf(tree, workspacePath(String(tsConfig ?? 'tsconfig.json')));

    const program = ts.createProgram(
      [this.main],
      {
        ...options,
        module: ts.ModuleKind.Preserve,
        moduleResolution: ts.ModuleResolutionKind.Bundler,
        noLib: true,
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
        getDefaultLibFileName: () => 'lib.d.ts',
        getNewLine: () => '\n',
        useCaseSensitiveFileNames: () => true,
        writeFile: () => undefined,
      },
    );
    this.sources = program.getSourceFiles();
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
    if (!declaration) return node;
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
