import ts from 'typescript';
import { moduleOf } from '../source/imports';
import { findAll, parseSource } from '../source/syntax';
import { applyEdits } from '../source/text-file';

const TEST_FUNCTIONS = ['afterEach', 'beforeEach', 'describe', 'expect', 'it'];

/** Imports the test functions that a spec calls, for a runner that has no globals. */
export function withTestImports(spec: string, module: string): string {
  const source = parseSource(spec);
  const called = findAll(source, ts.isCallExpression).map(({ expression }) => expression.getText());
  const names = TEST_FUNCTIONS.filter((name) => called.includes(name));
  const imports = source.statements.filter(ts.isImportDeclaration);
  const next = imports.find((it) => moduleOf(it).startsWith('.') || moduleOf(it) > module);
  const text = `import { ${names.join(', ')} } from '${module}';\n`;
  return applyEdits(spec, [{ start: next?.getStart() ?? 0, text }]);
}
