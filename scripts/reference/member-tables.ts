import ts from 'typescript';
import { type Binding, bindingOf, bindingsIn, defaultOf, typeOfBinding } from './bindings';
import { blocks, code, table } from './markdown';
import { describe, type Member, membersOf } from './members';
import type { Source } from './source';
import { inferredText, typeText } from './type-text';

/** What a table of inputs says besides, or in place of, their comments. */
export interface InputColumns {
  provider?(input: Binding): string;
  meaning?(input: Binding): string;
}

export function inputTable(
  source: Source,
  inputs: readonly Binding[],
  { provider, meaning }: InputColumns = {},
): string {
  return table(
    ['Input', 'Type', 'Default', 'Provider', 'Meaning'],
    inputs.map((input) => [
      code(input.name),
      code(typeOfBinding(source, input)),
      defaultOf(source, input),
      provider?.(input) ?? '',
      meaning?.(input) ?? describe(source, input.member),
    ]),
  );
}

export function outputTable(source: Source, members: readonly Member[]): string {
  return table(
    ['Output', 'Emits', 'When'],
    bindingsIn(members, 'output').map((output) => [
      code(output.name),
      code(typeOfBinding(source, output)),
      describe(source, output.member),
    ]),
  );
}

/** The methods, signals and properties among some members. A signal is shown as it is read. */
export function memberTable(source: Source, members: readonly Member[]): string {
  return table(
    ['Member', 'Type', 'Meaning'],
    members
      .filter((member) => !bindingOf(member))
      .map((member) => [...usageOf(source, member).map(code), describe(source, member)]),
  );
}

/** A class or an interface: what it is, and its members. */
export function typeSection(source: Source, name: string, heading: string): string {
  const declaration = source.declaration(name);
  const members = memberTable(source, membersOf(source, declaration));
  return blocks(heading, describe(source, declaration), members);
}

/** How a member is written in code, and the type of that expression. */
function usageOf(source: Source, member: Member): [usage: string, type: string] {
  const name = member.name.getText();
  if (ts.isMethodDeclaration(member) || ts.isMethodSignature(member)) {
    const isStatic = ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static;
    const parameters = member.parameters.map((it) => parameterText(source, it)).join(', ');
    const result = source.checker.getSignatureFromDeclaration(member)!.getReturnType();
    return [
      `${isStatic ? 'static ' : ''}${name}(${parameters})`,
      member.type ? typeText(source, member.type) : inferredText(source, result),
    ];
  }
  const type = propertyType(source, member);
  const value = /^(?:Writable)?Signal<(.*)>$/.exec(type)?.[1];
  if (value) return [`${name}()`, value];
  return [ts.isPropertySignature(member) && member.questionToken ? `${name}?` : name, type];
}

function parameterText(source: Source, parameter: ts.ParameterDeclaration): string {
  const { dotDotDotToken, name, questionToken, initializer, type } = parameter;
  const text = type
    ? typeText(source, type)
    : inferredText(source, source.checker.getTypeAtLocation(parameter));
  const optional = questionToken || initializer ? '?' : '';
  return `${dotDotDotToken ? '...' : ''}${name.getText()}${optional}: ${text}`;
}

function propertyType(source: Source, member: Member): string {
  const { type, initializer: value } = member as Partial<ts.PropertyDeclaration>;
  if (type) return typeText(source, type);
  if (value && ts.isAsExpression(value)) return typeText(source, value.type);
  if (value && ts.isNewExpression(value) && value.typeArguments) {
    const types = value.typeArguments.map((it) => typeText(source, it));
    return `${value.expression.getText()}<${types.join(', ')}>`;
  }
  const isComputed =
    value && ts.isCallExpression(value) && value.expression.getText() === 'computed';
  if (isComputed && value.typeArguments) {
    return `Signal<${typeText(source, value.typeArguments[0])}>`;
  }
  return inferredText(source, source.checker.getTypeAtLocation(member));
}
