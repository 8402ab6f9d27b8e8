import ts from 'typescript';

/**
 * Whether a string is an expression in a directive's `host`, which Angular compiles in the app.
 * @param {ts.Node} node
 */
function isHostExpression(node) {
  if (!ts.isStringLiteral(node) || !ts.isPropertyAssignment(node.parent)) return false;
  if (node.parent.initializer !== node) return false;
  const group = node.parent.parent.parent;
  const name = ts.isPropertyAssignment(group) && group.name.getText();
  // The first two are the compiled form. The last is the decorator's, which TestBed may compile again.
  if (name === 'properties' || name === 'listeners') return true;
  return name === 'host' && /^.[[(]/.test(node.parent.name.getText());
}

/**
 * Whether a node only declares a field, which exists all the same once it is assigned.
 * @param {ts.Node} node
 */
const isBareField = (node) =>
  ts.isPropertyDeclaration(node) && !node.initializer && ts.isIdentifier(node.name);

/**
 * The new text of a node, if it changes.
 * @param {ts.Node} node
 * @param {ReadonlyMap<string, string>} names
 */
function renamed(node, names) {
  if (isBareField(node)) return '';
  if (isHostExpression(node)) {
    const { text } = /** @type {ts.StringLiteral} */ (node);
    return JSON.stringify(
      text.replace(/"[^"]*"|'[^']*'|[\w$]+/g, (word) => names.get(word) ?? word),
    );
  }
  const short = ts.isIdentifier(node) && names.get(node.text);
  if (!short) return undefined;
  const { parent } = node;
  if (ts.isShorthandPropertyAssignment(parent)) return `${short}: ${node.text}`;
  if (ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)) {
    if (parent.propertyName) return parent.propertyName === node ? short : undefined;
    return parent.name === node && !parent.dotDotDotToken ? `${short}: ${node.text}` : undefined;
  }
  const isProperty =
    ts.isPropertyAccessExpression(parent) ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent);
  return isProperty && parent.name === node ? short : undefined;
}

/**
 * Renames members throughout a compiled module, and drops bare fields. Variables and comments stay.
 * @param {string} code
 * @param {ReadonlyMap<string, string>} names The new name for each old one.
 */
export function renameMembers(code, names) {
  let result = '';
  let copied = 0;
  /** @param {ts.Node} node */
  function visit(node) {
    const text = renamed(node, names);
    if (text === undefined) return void node.forEachChild(visit);
    result += code.slice(copied, node.getStart()) + text;
    copied = node.end;
  }
  visit(ts.createSourceFile('module.js', code, ts.ScriptTarget.Latest, true));
  return result + code.slice(copied);
}
