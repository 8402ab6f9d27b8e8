import ts from 'typescript';
import { moduleOf } from '../source/imports';
import { findAll, parseSource } from '../source/syntax';
import { applyEdits } from '../source/text-file';

const TEST_FUNCTIONS = ['afterEach', 'beforeEach', 'describe', 'expect', 'it'];

const RESET = `afterEach(() => {
  TestBed.resetTestingModule();
});

`;

/** Fits a spec to a runner that has no globals. */
export function withTestImports(spec: string, module: string): string {
  return importTestFunctions(resetTestBed(spec), module);
}

/** Angular resets the TestBed between specs only where it finds a global `afterEach`. */
function resetTestBed(spec: string): string {
  const source = parseSource(spec);
  const usesTestBed = findAll(source, ts.isImportSpecifier).some(
    ({ name }) => name.text === 'TestBed',
  );
  const suite = source.statements.find(ts.isExpressionStatement);
  return usesTestBed && suite ? applyEdits(spec, [{ start: suite.getStart(), text: RESET }]) : spec;
}

function importTestFunctions(spec: string, module: string): string {
  const source = parseSource(spec);
  const called = findAll(source, ts.isCallExpression).map(({ expression }) => expression.getText());
  const names = TEST_FUNCTIONS.filter((name) => called.includes(name));
  const imports = source.statements.filter(ts.isImportDeclaration);
  const next = imports.find((it) => moduleOf(it).startsWith('.') || moduleOf(it) > module);
  const text = `import { ${names.join(', ')} } from '${module}';\n`;
  return applyEdits(spec, [{ start: next?.getStart() ?? 0, text }]);
}
