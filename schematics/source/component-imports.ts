import ts from 'typescript';
import { findAll, findMetadata, parseSource, propertyValue, removeNode } from './syntax';
import { applyEdits } from './text-file';

/** What a component lists in its `imports`. */
export function importsOf(source: ts.SourceFile): readonly ts.Expression[] {
  const [metadata] = findMetadata(source, 'Component');
  const list = metadata && propertyValue(metadata, 'imports');
  return list && ts.isArrayLiteralExpression(list) ? list.elements : [];
}

/** Takes names out of a component's `imports`, and out of its file's. */
export function removeImports(text: string, names: readonly string[]): string {
  const source = parseSource(text);
  const isRemoved = (node: ts.Node) => names.includes(node.getText());
  const imports = source.statements.filter(ts.isImportDeclaration).flatMap<ts.Node>((statement) => {
    const all = findAll(statement, ts.isImportSpecifier);
    return all.length && all.every(isRemoved) ? statement : all.filter(isRemoved);
  });
  const edits = [...imports, ...importsOf(source).filter(isRemoved)].map(removeNode);
  return applyEdits(text, edits);
}
