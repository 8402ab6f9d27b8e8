import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

/**
 * Lets a bundler put each export of an entry point in the chunk that uses it.
 *
 * When a chunk imports one name through `export { … } from`, esbuild also gives it every module that
 * this file re-exports and any other chunk uses. With `provideDatepicker()` at the app's root, the
 * picker of a lazy route would be in the initial chunk. esbuild looks through `export * from` without
 * that effect. So in a module that only re-exports, each statement moves to a file of its own.
 * @param {string} folder The published modules.
 */
export function splitBarrels(folder) {
  for (const file of readdirSync(folder)) {
    const code = readFileSync(join(folder, file), 'utf8');
    const source = ts.createSourceFile(file, code, ts.ScriptTarget.Latest);
    const { statements } = source;
    if (!statements.length || !statements.every(isReExport)) continue;

    const lines = statements.map((statement, index) => {
      const part = `_${basename(file, '.mjs').replace(/^_/, '')}.${index}.mjs`;
      writeFileSync(join(folder, part), `${statement.getText(source)}\n`);
      return `export * from './${part}';\n`;
    });
    writeFileSync(join(folder, file), lines.join(''));
  }
}

/** @param {ts.Statement} statement */
const isReExport = (statement) => ts.isExportDeclaration(statement) && !!statement.moduleSpecifier;
