import ts from 'typescript';
import { moduleOf } from '../source/imports';
import { findAll, parseSource, quote } from '../source/syntax';
import { applyEdits, type Edit } from '../source/text-file';
import { type Merged, mergeText, type Versions } from './merge-text';

/** One imported name. An import that binds none has an empty name. */
interface Binding {
  readonly name: string;
  readonly module: string;
  readonly statement: ts.ImportDeclaration;
  readonly specifier?: ts.ImportSpecifier;
}

/** Merges TypeScript. Imports are merged as a set, since editors and linters sort them their own way. */
export function mergeSource(versions: Versions): Merged {
  const [original, yours, latest] = [versions.original, versions.yours, versions.latest].map(split);
  const body = mergeText('ts', { original: original.body, yours: yours.body, latest: latest.body });
  const [used, usedBefore] = [body.text, yours.body].map(namesIn);
  const [before, now] = [original.imports, latest.imports].map(bindingsOf);
  const needsNothingElse = () =>
    before.every((binding) => has(now, binding) || !used.has(binding.name)) &&
    now.every(({ name }) => !name || used.has(name));
  if (yours.imports === original.imports && needsNothingElse()) {
    return { ...body, text: latest.imports + body.text };
  }

  let imports = yours.imports;
  for (const binding of before.filter((old) => !has(now, old))) {
    const hasMoved = !!binding.name && now.some(({ name }) => name === binding.name);
    if (hasMoved || !used.has(binding.name)) imports = remove(imports, binding);
  }
  for (const binding of now) {
    const { name } = binding;
    const isNew = !has(before, binding);
    const isNeeded = name ? used.has(name) && (isNew || !usedBefore.has(name)) : isNew;
    if (isNeeded) imports = add(imports, binding);
  }
  return { ...body, text: imports + body.text };
}

/** Parts a file's first statements, which are imports, from the rest. */
function split(text: string): { imports: string; body: string } {
  const { statements } = parseSource(text);
  const count = statements.findIndex((statement) => !ts.isImportDeclaration(statement));
  const end = statements.slice(0, count < 0 ? undefined : count).at(-1)?.end;
  const next = end ? text.indexOf('\n', end) + 1 || text.length : 0;
  return { imports: text.slice(0, next), body: text.slice(next) };
}

/** The parser would skip the second side of a conflict, so the markers go first. */
function namesIn(code: string): Set<string> {
  const source = parseSource(code.replace(/^(<{7}|={7}|>{7}).*/gm, ''));
  return new Set(findAll(source, ts.isIdentifier).flatMap(({ text }) => text || []));
}

function bindingsOf(imports: string): Binding[] {
  return parseSource(imports)
    .statements.filter(ts.isImportDeclaration)
    .flatMap((statement) => {
      const module = moduleOf(statement);
      const clause = statement.importClause;
      const named = (clause ? findAll(clause, ts.isImportSpecifier) : []).map((specifier) => ({
        name: specifier.name.text,
        module,
        statement,
        specifier,
      }));
      const whole = clause && (clause.name ?? findAll(clause, ts.isNamespaceImport)[0]?.name);
      const own = { name: whole?.text ?? '', module, statement };
      return whole || !named.length ? [own, ...named] : named;
    });
}

const isLike = (a: Binding, b: Binding) => a.name === b.name && a.module === b.module;
const has = (bindings: Binding[], binding: Binding) => bindings.some((it) => isLike(it, binding));

function remove(imports: string, binding: Binding): string {
  const { statement, specifier } = bindingsOf(imports).find((it) => isLike(it, binding)) ?? {};
  if (!statement) return imports;
  const list = specifier?.parent.elements;
  if (!specifier || !list || list.length === 1) {
    const end = imports.indexOf('\n', statement.end) + 1;
    return applyEdits(imports, [{ start: statement.getStart(), end, text: '' }]);
  }
  const index = list.indexOf(specifier);
  const [start, end] = index
    ? [list[index - 1].end, specifier.end]
    : [specifier.getStart(), list[1].getStart()];
  return applyEdits(imports, [{ start, end, text: '' }]);
}

function add(imports: string, binding: Binding): string {
  const present = bindingsOf(imports);
  const { name, module, statement, specifier } = binding;
  if (name ? present.some((it) => it.name === name) : has(present, binding)) return imports;

  const list = present.find(
    (it) =>
      it.module === module &&
      it.specifier &&
      !ts.isTypeOnlyImportDeclaration(it.specifier.parent.parent),
  )?.specifier?.parent;
  const isType = specifier && ts.isTypeOnlyImportDeclaration(specifier.parent.parent);
  const item = `${isType ? 'type ' : ''}${specifier?.getText()}`;
  if (specifier && list) return applyEdits(imports, [insertSorted(list, name, item)]);

  const text = specifier ? `import { ${item} } from ${quote(module)};` : statement.getText();
  const isPackage = (path: string) => !path.startsWith('.');
  const next = isPackage(module) ? present.find((it) => !isPackage(it.module)) : undefined;
  const start = next?.statement.getStart() ?? imports.length;
  return applyEdits(imports, [{ start, text: `${text}\n` }]);
}

function insertSorted({ elements }: ts.NamedImports, name: string, item: string): Edit {
  const [first] = elements;
  const gap =
    /\n\s*$/.exec(first.getFullText().slice(0, first.getLeadingTriviaWidth()))?.[0] ?? ' ';
  const previous = elements.findLast((other) => other.name.text.localeCompare(name, 'en') < 0);
  return previous
    ? { start: previous.end, text: `,${gap}${item}` }
    : { start: first.getStart(), text: `${item},${gap}` };
}
