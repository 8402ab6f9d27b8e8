import ts from 'typescript';
import { pathOf, type Source } from './source';

/** What the hosts infer for templates, and the name that the reference has for each. */
const INFERRED: Readonly<Partial<Record<string, string>>> = {
  A: 'D',
  DateOf: 'D',
  ModeOf: 'M',
  OpenOf: 'O',
};

/** A longer union of fixed values keeps its name. */
const MOST_VALUES = 5;

/** A type as a user would write it: with no private aliases, and with short unions spelled out. */
export function typeText(source: Source, node: ts.Node): string {
  const replacement = replace(source, node);
  if (replacement) {
    const needsBrackets = ts.isArrayTypeNode(node.parent) && replacement.includes('|');
    return needsBrackets ? `(${replacement})` : replacement;
  }
  const { text } = node.getSourceFile();
  let [printed, position] = ['', node.getStart()];
  node.forEachChild((child) => {
    printed += text.slice(position, child.getStart()) + typeText(source, child);
    position = child.end;
  });
  return (printed + text.slice(position, node.end))
    .replace(/\s+/g, ' ')
    .replace(/(?<=<) | (?=>)/g, '');
}

/** A type that the code leaves to inference. */
export function inferredText({ checker }: Source, type: ts.Type): string {
  const { NoTruncation, UseSingleQuotesForStringLiteralType } = ts.TypeFormatFlags;
  return checker.typeToString(type, undefined, NoTruncation | UseSingleQuotesForStringLiteralType);
}

function replace(source: Source, node: ts.Node): string | undefined {
  if (ts.isIndexedAccessTypeNode(node)) {
    return propertyText(source, node.objectType, node.indexType);
  }
  if (!ts.isTypeReferenceNode(node)) return undefined;

  const name = node.typeName.getText();
  const [first] = node.typeArguments ?? [];
  if (name === 'NoInfer') return typeText(source, first);
  if (INFERRED[name]) return INFERRED[name];

  const alias = source.declarationAt(node.typeName);
  if (!alias || !ts.isTypeAliasDeclaration(alias) || !pathOf(alias).startsWith('core/')) {
    return undefined;
  }
  // An alias such as `Setting<'minDate'>` looks a property up.
  if (ts.isIndexedAccessTypeNode(alias.type) && first) {
    return propertyText(source, alias.type.objectType, first);
  }
  const isPrivate = !(ts.getCombinedModifierFlags(alias) & ts.ModifierFlags.Export);
  return isPrivate || isShortUnion(source, alias.type) ? typeText(source, alias.type) : undefined;
}

function propertyText(source: Source, owner: ts.TypeNode, key: ts.TypeNode): string | undefined {
  const name = source.checker.getTypeFromTypeNode(key);
  if (!name.isStringLiteral()) return undefined;
  const property = source.checker.getTypeFromTypeNode(owner).getProperty(name.value);
  const type = property?.declarations?.find(ts.isPropertySignature)?.type;
  return type && typeText(source, type);
}

function isShortUnion({ checker }: Source, node: ts.TypeNode): boolean {
  const type = checker.getTypeFromTypeNode(node);
  const isFixed = ({ flags }: ts.Type) => flags & ts.TypeFlags.Unit;
  return (
    type.isUnion() &&
    type.types.every(isFixed) &&
    type.types.filter((it) => it.isStringLiteral()).length <= MOST_VALUES
  );
}
