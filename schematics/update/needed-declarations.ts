import ts from 'typescript';
import { markupUnits } from '../merge/markup-units';
import type { Versions } from '../merge/merge-text';
import { removeImports } from '../source/component-imports';
import { findAll, findMetadata, parseSource, propertyValue, removeNode } from '../source/syntax';
import { applyEdits } from '../source/text-file';

/** A component's source and its markup. */
export interface Code {
  readonly source: string;
  readonly markup: string;
}

/** A member of a class, or an entry of a component's `imports`. */
interface Declaration {
  readonly name: string;
  readonly node: ts.Node;
}

/** The names that one side has removed, and that lines from the other side use after the merge. */
export function missedDeclarations(versions: Versions<Code>, merged: Code): string[] {
  return declarationsIn(versions.original.source)
    .filter((declaration) => {
      const [remover, other] = [versions.yours, versions.latest].filter(
        (side) => !declares(side.source, declaration.name),
      );
      return remover && !other && usesOf(declaration, merged) > usesOf(declaration, remover);
    })
    .map(({ name }) => name);
}

/** The latest source, without the new directives whose markup belongs to a part that the user has removed. */
export function withoutIdleImports(
  { original, yours, latest }: Versions<Code>,
  markup: string,
): string {
  const idle = declarationsIn(latest.source)
    .filter(({ name, node }) => ts.isIdentifier(node) && !declares(original.source, name))
    .filter(({ name }) => !declares(yours.source, name))
    .filter((it) => usesOf(it, latest) && !usesOf(it, { source: '', markup }))
    .map(({ name }) => name);
  return removeImports(latest.source, idle);
}

/** Whether a source has a member or an entry of `imports` by this name. */
export function declares(source: string, name: string): boolean {
  return declarationsIn(source).some((it) => it.name === name);
}

/** An original without these declarations. A merge then takes them for an addition, and keeps them. */
export function withoutDeclarations(source: string, names: readonly string[]): string {
  const removed = declarationsIn(source).filter(({ name }) => names.includes(name));
  return applyEdits(
    source,
    removed.map(({ node }) => removeNode(node)),
  );
}

function declarationsIn(source: string): Declaration[] {
  const file = parseSource(source);
  const members = findAll(file, ts.isClassElement).flatMap((node) =>
    node.name && ts.isIdentifier(node.name) ? { name: node.name.text, node } : [],
  );
  const imports = findMetadata(file, 'Component')
    .flatMap((metadata) => propertyValue(metadata, 'imports') ?? [])
    .filter(ts.isArrayLiteralExpression)
    .flatMap(({ elements }) => elements.filter(ts.isIdentifier));
  return [...members, ...imports.map((node) => ({ name: node.text, node }))];
}

function usesOf({ name, node }: Declaration, { source, markup }: Code): number {
  const units = markupUnits(markup).filter(({ isComment }) => !isComment);
  if (ts.isIdentifier(node)) {
    // A directive is named after its selector: `SmkLabel` after `smkLabel`.
    const plain = (text: string) => text.replace(/\W/g, '').toLowerCase();
    const selectors = units.flatMap((unit) => unit.name ?? /^<[\w-]+/.exec(unit.text) ?? []);
    return selectors.filter((selector) => plain(selector).endsWith(plain(name))).length;
  }

  const expressions = units
    .filter(({ text }) => /^[[(*@}]|\{\{/.test(text))
    .map((unit) => unit.text.slice(unit.name?.length));
  const names = [
    ...(expressions.join('\n').match(/(?<![\w$.'-])[\w$]+/g) ?? []),
    ...(source.match(/(?<=\bthis\.)[\w$]+/g) ?? []),
  ];
  return names.filter((other) => other === name).length;
}
