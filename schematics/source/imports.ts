import { posix } from 'node:path';
import ts from 'typescript';
import { append, findAll, quote } from './syntax';
import type { Edit } from './text-file';

/** A name that a file can use once `edits` are applied. */
export interface Imported {
  readonly name: string;
  readonly edits: Edit[];
}

/** The module that an import names. */
export function moduleOf(declaration: ts.ImportDeclaration): string {
  return (declaration.moduleSpecifier as ts.StringLiteral).text;
}

/** How a file in `directory` imports the TypeScript file at `path`. */
export function relativeImport(directory: string, path: string): string {
  const relative = posix.relative(posix.join('/', directory), posix.join('/', path));
  return relative.replace(/^(?!\.\.\/)/, './').replace(/\.ts$/, '');
}

/** The name under which a file imports a value, if it does. */
export function importedAs(source: ts.SourceFile, name: string, module: string) {
  return valueImports(source, module)
    .flatMap((list) => [...list.elements])
    .find((item) => !item.isTypeOnly && (item.propertyName ?? item.name).text === name)?.name.text;
}

/** The calls of an imported function. */
export function callsOf(source: ts.SourceFile, name: string, module: string): ts.CallExpression[] {
  const local = importedAs(source, name, module);
  return findAll(source, ts.isCallExpression).filter(({ expression }) =>
    ts.isPropertyAccessExpression(expression)
      ? expression.name.text === name
      : ts.isIdentifier(expression) && expression.text === local,
  );
}

/** Imports a value unless the file does already, under another name if its own is taken. */
export function addImport(source: ts.SourceFile, name: string, module: string): Imported {
  const existing = importedAs(source, name, module);
  if (existing) return { name: existing, edits: [] };

  const taken = new Set(findAll(source, ts.isIdentifier).map(({ text }) => text));
  const local = freeName(name, taken);
  const specifier = local === name ? name : `${name} as ${local}`;
  return { name: local, edits: addSpecifier(source, specifier, module) };
}

/** A name, with a number if it is taken. */
export function freeName(name: string, taken: ReadonlySet<string>): string {
  let free = name;
  for (let n = 2; taken.has(free); n++) free = `${name}${n}`;
  return free;
}

/** Edits that import `a`, `a as b` or `type A` from a module. */
export function addSpecifier(source: ts.SourceFile, specifier: string, module: string): Edit[] {
  const [list] = valueImports(source, module);
  if (list) return append(list, specifier);

  // Angular goes before other packages, and they before the file's own relative imports.
  const imports = source.statements.filter(ts.isImportDeclaration);
  const isPackage = (path: string) => !path.startsWith('.');
  const isAngular = (path: string) => path.startsWith('@angular/');
  const previous =
    (isAngular(module) && imports.findLast((other) => isAngular(moduleOf(other)))) ||
    (imports.findLast((other) => !isPackage(module) || isPackage(moduleOf(other))) ??
      imports.at(-1));
  const hasDoubleQuotes = previous?.moduleSpecifier.getText().startsWith('"');
  const statement = `import { ${specifier} } from ${hasDoubleQuotes ? JSON.stringify(module) : quote(module)};`;
  if (!previous) return [{ start: 0, text: `${statement}\n\n` }];
  const start = ts.getTrailingCommentRanges(source.text, previous.end)?.at(-1)?.end ?? previous.end;
  return [{ start, text: `\n${statement}` }];
}

function valueImports(source: ts.SourceFile, module: string): ts.NamedImports[] {
  return source.statements.filter(ts.isImportDeclaration).flatMap((declaration) => {
    const bindings = declaration.importClause?.namedBindings;
    return bindings &&
      ts.isNamedImports(bindings) &&
      moduleOf(declaration) === module &&
      !ts.isTypeOnlyImportDeclaration(bindings.parent)
      ? [bindings]
      : [];
  });
}
