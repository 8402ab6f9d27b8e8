import ts from 'typescript';
import { findAll } from '../../schematics/source/syntax';
import { optionOf } from './bindings';
import { lineageOf } from './members';
import type { Export, Source } from './source';

/** A directive or a component that the package exports. */
export interface Directive extends Export {
  readonly selector: string;
  readonly exportAs?: string;
}

/** A text in the decorator of a class, such as its `selector` or a pipe's `name`. */
export function decoratorText(declaration: ts.Declaration, option: string): string | undefined {
  const [decorator] = (ts.canHaveDecorators(declaration) && ts.getDecorators(declaration)) || [];
  const call = decorator?.expression;
  const value = call && ts.isCallExpression(call) && optionOf(call, option);
  return value && ts.isStringLiteral(value) ? value.text : undefined;
}

/** The directives, by name. */
export function directivesIn(source: Source): Directive[] {
  return source.exports
    .flatMap((exported) => {
      const selector = decoratorText(exported.declaration, 'selector');
      const exportAs = decoratorText(exported.declaration, 'exportAs');
      return selector ? [{ ...exported, selector, exportAs }] : [];
    })
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}

/** The classes that can set a directive's attributes: its own, its bases, and those that it creates. */
export function classesOf(source: Source, { declaration }: Directive): ts.Declaration[] {
  const created = findAll(declaration, ts.isNewExpression).flatMap(
    ({ expression }) => source.declarationAt(expression) ?? [],
  );
  return [
    ...new Set([...lineageOf(source, declaration), ...created.filter(ts.isClassDeclaration)]),
  ];
}
