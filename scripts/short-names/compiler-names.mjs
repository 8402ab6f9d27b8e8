import ts from 'typescript';

/**
 * The names in what Angular's compiler adds to a module, such as `inputs`. The source does not
 * show them, and Angular reads them by name.
 * @param {string} code
 */
export function compilerNames(code) {
  /** @type {Set<string>} */
  const names = new Set();
  /** @type {(node: ts.Node, isAdded: boolean) => void} */
  function visit(node, isAdded) {
    isAdded ||= ts.isCallExpression(node) && node.expression.getText().includes('ɵɵngDeclare');
    if (isAdded && ts.isIdentifier(node)) names.add(node.text);
    node.forEachChild((child) => visit(child, isAdded));
  }
  visit(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true), false);
  return names;
}
