import ts from 'typescript';

/** Protected members are public API only in the classes that apps extend. */
const EXTENDED = ['SmkDatepicker', 'SmkTimepicker'];

/** @type {(node: ts.Node, kind: ts.SyntaxKind) => boolean} */
const hasModifier = (node, kind) =>
  ts.canHaveModifiers(node) && !!ts.getModifiers(node)?.some((modifier) => modifier.kind === kind);

/**
 * Whether a member is left out of the public API.
 * @param {ts.Node} node
 */
export function isHidden(node) {
  return (
    hasModifier(node, ts.SyntaxKind.PrivateKeyword) ||
    (hasModifier(node, ts.SyntaxKind.ProtectedKeyword) &&
      !EXTENDED.includes(/** @type {ts.ClassDeclaration} */ (node.parent).name?.text ?? '')) ||
    (ts.isPropertyDeclaration(node) && /^[ɵ#]/.test(node.name.getText())) ||
    (ts.isConstructorDeclaration(node) && !node.parameters.length)
  );
}

const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });

/**
 * A declaration with no comments and no private members.
 * @param {ts.Declaration} declaration
 */
export function printDeclaration(declaration) {
  /** @type {ts.Node} */
  let node = ts.isVariableDeclaration(declaration) ? declaration.parent.parent : declaration;
  if (ts.isClassDeclaration(node)) {
    const { modifiers, name, typeParameters, heritageClauses, members } = node;
    const shown = members.filter((member) => !isHidden(member));
    const { updateClassDeclaration } = ts.factory;
    node = updateClassDeclaration(node, modifiers, name, typeParameters, heritageClauses, shown);
  }
  return printer
    .printNode(ts.EmitHint.Unspecified, node, declaration.getSourceFile())
    .replace(/^(export )?(declare )?|import\("[^"]+"\)\./g, '')
    .replace(/\[\n\s*([^[\]{}]+?)\n\s*\]/g, (_, items) => `[${items.replace(/\s+/g, ' ')}]`)
    .replaceAll('    ', '  ');
}

/**
 * The symbol behind any imports and re-exports.
 * @type {(symbol: ts.Symbol, checker: ts.TypeChecker) => ts.Symbol}
 */
export const resolve = (symbol, checker) =>
  symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

/**
 * The package's own top-level names that a declaration's public part mentions.
 * @type {(node: ts.Node, checker: ts.TypeChecker) => ts.Symbol[]}
 */
export function mentionedBy(node, checker) {
  if (isHidden(node)) return [];
  const named = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
  const symbol = named && resolve(named, checker);
  const first = symbol && symbol.declarations?.[0];
  if (symbol && first) {
    const isTopLevel = ts.isSourceFile(first.parent ?? first) || ts.isVariableDeclaration(first);
    const isOwn = !first.getSourceFile().fileName.includes('/node_modules/');
    return isTopLevel && isOwn && !ts.isSourceFile(first) ? [symbol] : [];
  }
  /** @type {ts.Symbol[]} */
  const found = [];
  node.forEachChild((child) => void found.push(...mentionedBy(child, checker)));
  return found;
}
