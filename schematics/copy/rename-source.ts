import { SchematicsException } from '@angular-devkit/schematics';
import ts from 'typescript';
import { findAll, parseSource, quote, replaceNode } from '../source/syntax';
import { applyEdits } from '../source/text-file';

/** A new name would mean two things in one file. */
export class NameClash extends SchematicsException {
  constructor(name: string) {
    super(`The generated code uses the name "${name}" for something else. Choose another name.`);
  }
}

/** New names by old. */
export type Renames = ReadonlyMap<string, string>;

/** The names of a module's own classes, functions, types and constants that it exports. */
export function exportedNames(text: string): string[] {
  return parseSource(text)
    .statements.flatMap<ts.Node>((s) =>
      ts.isVariableStatement(s) ? [...s.declarationList.declarations] : s,
    )
    .map((node) => node as ts.Declaration)
    .filter((node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export)
    .flatMap((node) => ts.getNameOfDeclaration(node)?.getText() ?? []);
}

/**
 * Renames declarations wherever a module uses them, and strings that are just such a name (a
 * spec's title) or one of `paths`.
 */
export function renameSource(text: string, names: Renames, paths: Renames): string {
  const source = parseSource(text);
  const identifiers = findAll(source, ts.isIdentifier).filter(
    (node) => !(ts.isPropertyAccessExpression(node.parent) && node.parent.name === node),
  );
  const renamed = identifiers.filter((node) => names.has(node.text));
  const newNames = new Set(renamed.map((node) => names.get(node.text)));
  const clash = identifiers.find((node) => newNames.has(node.text) && !names.has(node.text));
  if (clash) throw new NameClash(clash.text);

  const strings = new Map([...names, ...paths]);
  return applyEdits(text, [
    ...renamed.map((node) => replaceNode(node, names.get(node.text) ?? node.text)),
    ...findAll(source, ts.isStringLiteral).flatMap((node) => {
      const replacement = strings.get(node.text);
      return replacement ? replaceNode(node, quote(replacement)) : [];
    }),
  ]);
}

/** How the files of one folder refer to each other, before and after they are renamed. */
export function siblingPaths(files: Renames): Renames {
  const pathOf = (file: string) => `./${file.replace(/\.ts$/, '')}`;
  return new Map([...files].map(([from, to]) => [pathOf(from), pathOf(to)]));
}
