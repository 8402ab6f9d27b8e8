import ts from 'typescript';

/**
 * Whether a declaration is a member of a named type. An adapter's types describe a library's objects,
 * and so may a type that is written in place, as in a cast. Material, and a template, read the
 * members of the classes in `material/` by name.
 * @param {ts.Node} node
 */
function isMember({ parent }) {
  if (/\/(adapters|material)\//.test(parent.getSourceFile().fileName)) return false;
  if (ts.isTypeLiteralNode(parent)) return ts.isUnionTypeNode(parent.parent);
  return ts.isClassDeclaration(parent) || ts.isInterfaceDeclaration(parent);
}

/** @param {ts.Node} node */
const isOwn = (node) => !node.getSourceFile().fileName.includes('/node_modules/');

/**
 * Whether a property is certain to be a member of one of our own classes or interfaces.
 * @param {ts.Symbol | undefined} property
 */
const isOwnMember = (property) =>
  !!property?.declarations?.length &&
  property.declarations.every(
    (node) => isOwn(node) && isMember(ts.isParameter(node) ? node.parent : node),
  );

/**
 * The property that a node names, if it names one. Its symbol is unset if the checker cannot tell.
 * @param {ts.Node} node
 * @param {ts.TypeChecker} checker
 * @returns {{ name: string, symbol?: ts.Symbol } | undefined}
 */
function propertyAt(node, checker) {
  /** @type {(type: ts.Type | undefined, name: string) => { name: string, symbol?: ts.Symbol }} */
  const inType = (type, name) => {
    const types = type?.isUnion() ? type.types : type ? [type] : [];
    return { name, symbol: types.map((one) => one.getProperty(name)).find(Boolean) };
  };
  if (ts.isPropertyAccessExpression(node)) {
    return { name: node.name.text, symbol: checker.getSymbolAtLocation(node.name) };
  }
  if (ts.isBindingElement(node) && ts.isObjectBindingPattern(node.parent)) {
    return inType(
      checker.getTypeAtLocation(node.parent),
      (node.propertyName ?? node.name).getText(),
    );
  }
  if (ts.isObjectLiteralElement(node) && ts.isObjectLiteralExpression(node.parent) && node.name) {
    return inType(checker.getContextualType(node.parent), node.name.getText());
  }
  return undefined;
}

/**
 * The member names that only our own classes and interfaces have, most used first. A name is left
 * out if it is also a string, a property of anything else, or in any use that the checker cannot follow.
 * @param {ts.Program} program
 */
export function internalNames(program) {
  const checker = program.getTypeChecker();
  /** @type {Map<string, number>} */
  const uses = new Map();
  const kept = new Set();
  /** @param {string} name */
  const count = (name) => uses.set(name, (uses.get(name) ?? 0) + 1);

  /** @param {ts.Node} node */
  function visit(node) {
    if (ts.isStringLiteralLike(node) && !ts.isLiteralTypeNode(node.parent)) kept.add(node.text);
    if (ts.isExpressionWithTypeArguments(node)) {
      // Others call the members that a class inherits from them, or implements for them.
      for (const { name, declarations = [] } of checker.getTypeAtLocation(node).getProperties()) {
        if (!declarations.every(isOwn)) kept.add(name);
      }
    }
    if (ts.isClassElement(node) && node.name && isMember(node)) count(node.name.getText());
    const property = propertyAt(node, checker);
    if (property && !isOwnMember(property.symbol)) kept.add(property.name);
    else if (property) count(property.name);
    node.forEachChild(visit);
  }
  program.getSourceFiles().filter(isOwn).forEach(visit);

  return [...uses]
    .filter(([name]) => !kept.has(name) && !name.startsWith('#'))
    .sort((a, b) => b[1] - a[1])
    .map(([name]) => name);
}
