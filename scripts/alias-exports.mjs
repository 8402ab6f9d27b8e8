import { readFileSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import ts from 'typescript';

/**
 * Makes a module export constants of its own for all that a neighbour exports.
 *
 * When a chunk imports anything from an entry point, esbuild gives it every module that the entry point
 * re-exports and any other chunk uses. A lazy picker's panel would so end up in the first chunk. An
 * alias ends that trail: while nobody uses one, its module is dropped and what it imports is not followed.
 * @param {string} module
 * @param {string} neighbour
 */
export function aliasExports(module, neighbour) {
  const source = ts.createSourceFile(
    neighbour,
    readFileSync(neighbour, 'utf8'),
    ts.ScriptTarget.Latest,
  );
  const names = source.statements
    .filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      exportClause && ts.isNamedExports(exportClause) ? [...exportClause.elements] : [],
    )
    .map(({ name }) => name.text);
  const imports = names.map((name) => `${name} as own${name}`).join(', ');
  const aliases = names.map((name) => `export const ${name} = own${name};\n`).join('');
  writeFileSync(module, `import { ${imports} } from './${basename(neighbour)}';\n${aliases}`);
}
