import ts from 'typescript';
import { findAll, removeItem, unwrap } from '../../source/syntax';
import { type Edit, wholeLines } from '../../source/text-file';

/** The names that a file imports or declares at its top level. */
export function topLevelNames({ statements }: ts.SourceFile): Set<string> {
  const declarations = statements.flatMap((statement): readonly ts.Node[] => {
    if (ts.isVariableStatement(statement)) return statement.declarationList.declarations;
    const clause = ts.isImportDeclaration(statement) && statement.importClause;
    return clause ? findAll(clause, (node): node is ts.Node => 'name' in node) : [statement];
  });
  return new Set(declarations.flatMap((it) => (it as ts.NamedDeclaration).name?.getText() ?? []));
}

/** The imports and the private constants of a file that nothing in it names, by name. */
export function unusedNames(source: ts.SourceFile): Map<string, ts.Node> {
  const counts = new Map<string, number>();
  for (const { text } of findAll(source, ts.isIdentifier)) {
    counts.set(text, (counts.get(text) ?? 0) + 1);
  }
  const declared = [
    ...findAll(source, ts.isImportSpecifier).map((it) => [it.name.text, it] as const),
    ...source.statements.flatMap((it) => {
      const name = privateConstantOf(it);
      return name ? [[name, it] as const] : [];
    }),
  ];
  return new Map<string, ts.Node>(declared.filter(([name]) => counts.get(name) === 1));
}

/** The edit that removes one declaration whose last use is gone. `noUnusedLocals` would refuse it. */
export function dropNextUnused(
  source: ts.SourceFile,
  unusedBefore: ReadonlyMap<string, ts.Node>,
): Edit | undefined {
  const [, node] = [...unusedNames(source)].find(([name]) => !unusedBefore.has(name)) ?? [];
  if (!node) return undefined;
  if (!ts.isImportSpecifier(node)) return dropStatement(node);
  const clause = node.parent.parent;
  return node.parent.elements.length > 1 || clause.name
    ? removeItem(node)
    : dropStatement(clause.parent);
}

function dropStatement(node: ts.Node): Edit {
  const { text } = node.getSourceFile();
  const start = node.getStart(undefined, !ts.isImportDeclaration(node));
  const lines = wholeLines(text, start, node.end) ?? { start, end: node.end };
  const hasGapBefore = /\n\r?\n$/.test(text.slice(0, lines.start));
  const gap = (hasGapBefore && /^\r?\n/.exec(text.slice(lines.end))?.[0]) || '';
  return { start: lines.start, end: lines.end + gap.length, text: '' };
}

/** The name of a constant that is not exported, and whose value has no side effect. */
function privateConstantOf(statement: ts.Statement): string | undefined {
  if (!ts.isVariableStatement(statement) || statement.modifiers?.length) return undefined;
  const [{ name, initializer }, ...others] = statement.declarationList.declarations;
  const isPlain = initializer && !findAll(unwrap(initializer), ts.isCallOrNewExpression).length;
  return isPlain && !others.length && ts.isIdentifier(name) ? name.text : undefined;
}
