import ts from 'typescript';
import { findAll, parseSource } from '../../schematics/source/syntax';
import { bindingsIn, typeOfBinding } from './bindings';
import { classesOf, type Directive } from './directives';
import { namedTags } from './doc-comment';
import { ownMembersOf } from './members';
import { pathOf, type Source } from './source';

const ATTRIBUTE = /^(?:\[attr\.)?(data-[\w-]+)\]?$/;

/** Each `data-*` attribute that some code sets: as a key of an object, or by `setAttribute()`. */
function settingsIn(node: ts.Node): { name: string; key: ts.StringLiteral }[] {
  return findAll(node, ts.isStringLiteral).flatMap((key) => {
    const { parent } = key;
    const name = ATTRIBUTE.exec(key.text)?.[1];
    const isSet = ts.isCallExpression(parent)
      ? /(set|toggle|override)Attribute$/.test(parent.expression.getText())
      : ts.isPropertyAssignment(parent) && parent.name === key;
    return name && isSet ? [{ name, key }] : [];
  });
}

/** The meaning of each state attribute of a directive, from the tags `@attribute name meaning`. */
export const attributesOf = (source: Source, directive: Directive): Map<string, string> =>
  new Map(classesOf(source, directive).flatMap((it) => [...namedTags(it, 'attribute')]));

/** Compares what each file of the core sets with what the directives' classes there describe. */
export function checkAttributes(source: Source, directives: readonly Directive[]): void {
  const classes = directives.flatMap((directive) => classesOf(source, directive));
  for (const file of source.core) {
    const set = settingsIn(file).map(({ name }) => name);
    const described = classes
      .filter((it) => it.getSourceFile() === file)
      .flatMap((it) => [...namedTags(it, 'attribute').keys()]);
    const states = set.filter((name) => name !== 'data-slot');
    source.compare(states, described, `the @attribute tags of the class in ${pathOf(file)}`);
  }
}

/** The values that a directive's `data-slot` can have. */
export function slotsOf(source: Source, directive: Directive): string[] {
  const key = classesOf(source, directive)
    .flatMap(settingsIn)
    .find(({ name }) => name === 'data-slot')?.key;
  if (!key || !ts.isPropertyAssignment(key.parent)) return [];

  const { initializer } = key.parent;
  const isBinding = key.text.startsWith('[') && ts.isStringLiteral(initializer);
  const expression = isBinding
    ? findAll(parseSource(`(${initializer.text})`), ts.isParenthesizedExpression)[0].expression
    : initializer;
  const slots = valuesOf(expression, (member) => {
    const inputs = bindingsIn(ownMembersOf(directive.declaration), 'input');
    const input = inputs.find((it) => it.member.name.getText() === member);
    return (input && typeOfBinding(source, input).match(/(?<=')[\w-]+(?=')/g)) ?? [];
  });
  if (!slots.length) source.problems.add(`The data-slot of ${directive.name} cannot be read.`);
  return slots;
}

/** The texts that an expression can give. */
function valuesOf(node: ts.Expression, ofInput: (member: string) => string[]): string[] {
  const of = (part: ts.Expression) => valuesOf(part, ofInput);
  if (ts.isStringLiteral(node)) return [node.text];
  if (ts.isConditionalExpression(node)) return [...of(node.whenTrue), ...of(node.whenFalse)];
  if (ts.isCallExpression(node)) {
    return node.arguments.length ? of(node.arguments[0]) : ofInput(node.expression.getText());
  }
  if (!ts.isBinaryExpression(node)) return [];
  return node.operatorToken.kind === ts.SyntaxKind.PlusToken
    ? of(node.left).flatMap((left) => of(node.right).map((right) => left + right))
    : of(node.right);
}
