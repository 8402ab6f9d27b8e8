import ts from 'typescript';
import { isHidden } from '../api-report/declarations.mjs';
import { docCommentOf, meaningOf } from './doc-comment';
import { pathOf, type Source } from './source';

export type Member = (ts.ClassElement | ts.TypeElement) & { readonly name: ts.PropertyName };

/** Lifecycle hooks and a value accessor's methods. */
const CALLED_BY_ANGULAR = /^(ng[A-Z]|registerOn|writeValue$)/;

const hasMembers = (node: ts.Node) =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node);

/** A class or an interface, and then those of this package that it extends. */
export function lineageOf(source: Source, declaration: ts.Declaration): ts.Declaration[] {
  if (!hasMembers(declaration)) return [];
  const bases = (declaration.heritageClauses ?? [])
    .filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)
    .flatMap(({ types }) => types.flatMap((type) => source.declarationAt(type.expression) ?? []))
    .filter((base) => !pathOf(base).includes('node_modules/'));
  return [declaration, ...bases.flatMap((base) => lineageOf(source, base))];
}

const isInternal = (node: ts.Node): boolean => !!docCommentOf(node).tags('internal').length;

/** The members that an app can use, without inherited ones. */
export function ownMembersOf(declaration: ts.Declaration): Member[] {
  if (!hasMembers(declaration)) return [];
  return [...declaration.members].filter(
    (member): member is Member =>
      !!member.name &&
      !ts.isPrivateIdentifier(member.name) &&
      !CALLED_BY_ANGULAR.test(member.name.getText()) &&
      !(ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Protected) &&
      !isHidden(member) &&
      !isInternal(member),
  );
}

/** The members that an app can use, with inherited ones. */
export function membersOf(source: Source, declaration: ts.Declaration): Member[] {
  const all = lineageOf(source, declaration).flatMap(ownMembersOf);
  const names = all.map(({ name }) => name.getText());
  return all.filter((_, index) => names.indexOf(names[index]) === index);
}

/** What a declaration's comment says. It is a problem if there is none. */
export function describe(source: Source, node: ts.Declaration): string {
  if (!docCommentOf(node).summary) {
    const name = ts.getNameOfDeclaration(node)?.getText();
    source.problems.add(`${name} is not described. Give it a doc comment in ${pathOf(node)}.`);
  }
  return meaningOf(node);
}
