import ts from 'typescript';
import { docCommentOf } from './doc-comment';
import { code } from './markdown';
import type { Member } from './members';
import { pathOf, type Source } from './source';
import { inferredText, typeText } from './type-text';

/** An input or an output. */
export interface Binding {
  readonly kind: 'input' | 'output';
  /** Its name in a template. */
  readonly name: string;
  readonly member: Member;
  readonly call: ts.CallExpression;
}

export function bindingOf(member: Member): Binding | undefined {
  const call = ts.isPropertyDeclaration(member) ? member.initializer : undefined;
  if (!call || !ts.isCallExpression(call)) return undefined;
  const [kind] = call.expression.getText().split('.');
  if (kind !== 'input' && kind !== 'output') return undefined;
  const alias = optionOf(call, 'alias');
  const name = alias && ts.isStringLiteral(alias) ? alias.text : member.name.getText();
  return { kind, name, member, call };
}

export const bindingsIn = (members: readonly Member[], kind: Binding['kind']): Binding[] =>
  members.flatMap((member) => bindingOf(member) ?? []).filter((it) => it.kind === kind);

/** A property of the object that a call gets last. */
export function optionOf(call: ts.CallExpression, name: string): ts.Expression | undefined {
  const options = call.arguments.at(-1);
  if (!options || !ts.isObjectLiteralExpression(options)) return undefined;
  return options.properties.filter(ts.isPropertyAssignment).find((it) => it.name.getText() === name)
    ?.initializer;
}

/** What an input takes, or an output emits. `@shownType` replaces one that only a compiler can read. */
export function typeOfBinding(source: Source, { member, call }: Binding): string {
  const [shown] = docCommentOf(member).tags('shownType');
  if (shown) return shown;
  const [written] = call.typeArguments ?? [];
  const text = written ? typeText(source, limitOf(source, written)) : inferred(source, call);
  return text.replaceAll(' | undefined', '');
}

/** An input's default, as Markdown: its `@default`, or else what the code starts it with. */
export function defaultOf(source: Source, { name, member, call }: Binding): string {
  const { summary, tags } = docCommentOf(member);
  const [stated] = tags('default');
  if (stated) return stated;
  if (/\bby default\b/i.test(summary)) {
    source.problems.add(`${name} has a default. Move it to a @default tag in ${pathOf(member)}.`);
  }
  if (call.expression.getText() === 'input.required') return 'Required';
  const initial = call.arguments.at(0)?.getText() ?? 'undefined';
  if (!['undefined', 'null'].includes(initial)) return code(initial);
  return optionOf(call, 'transform')?.getText() === 'optionalBoolean' ? code('false') : 'None';
}

/** An input that is typed by a type parameter takes whatever that parameter may be. */
function limitOf(source: Source, type: ts.TypeNode): ts.TypeNode {
  const named = ts.isTypeReferenceNode(type) && source.declarationAt(type.typeName);
  return (named && ts.isTypeParameterDeclaration(named) && named.constraint) || type;
}

function inferred(source: Source, call: ts.CallExpression): string {
  const signal = source.checker.getTypeAtLocation(call) as ts.TypeReference;
  return inferredText(source, source.checker.getTypeArguments(signal)[0]);
}
