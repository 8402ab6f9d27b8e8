import ts from 'typescript';
import { resolve } from '../api-report/declarations.mjs';
import { programOf } from './program';
import type { Snapshot } from './snapshot';
import { type Direction, TypeComparison } from './type-comparison';

/**
 * Conditional types can be compared only once they have their arguments. So a generic export is
 * tried with its defaults, and with each of these. A parameter that is not named gets `AppDate`.
 */
const TYPE_ARGUMENTS: readonly Record<string, string>[] = [
  ...['single', 'range', 'multiple', 'week', 'month', 'quarter', 'year', 'month-range'].map(
    (mode) => ({ M: `'${mode}'`, Defaults: 'object', Name: `'PlainDate'` }),
  ),
  {
    M: 'never',
    A: 'never',
    Defaults: `{ mode: 'range'; valueAdapter: { read(): undefined; write(): AppDate } }`,
    Name: `'PlainDate'`,
  },
];

/** One way in which an app can mention an export. */
interface Use {
  readonly entry: string;
  readonly name: string;
  readonly direction: Direction;
  /** The type as source text, given an import type for the entry point. */
  readonly typeFrom: (module: string) => string;
}

/** The exports and members of a release that are now gone or narrowed. */
export function typeBreaks(released: Snapshot, current: Snapshot): string[] {
  const files = { ...filesIn('released', released), ...filesIn('current', current) };
  const { gone, uses } = pairExports(programOf(files), released, current);

  const aliases = uses.flatMap(({ entry, typeFrom }, index) => [
    `type Released${index} = ${typeFrom(`import('./released/${moduleOf(released, entry)}')`)};`,
    `type Current${index} = ${typeFrom(`import('./current/${moduleOf(current, entry)}')`)};`,
  ]);
  const text = [...aliases, 'export interface AppDate { appDate: true }'].join('\n');
  const { program, checker, sourceOf } = programOf({ ...files, 'uses.ts': text });
  const source = sourceOf('uses.ts');
  const errors = program.getSemanticDiagnostics(source);
  const comparison = new TypeComparison(checker);

  const narrowed = uses.flatMap(({ name, direction }, index) => {
    const [before, after] = source.statements.slice(2 * index, 2 * index + 2);
    const error = errors.find(({ start = 0 }) => start >= before.pos && start < after.end);
    if (error) return `${name}: ${firstLineOf(error)}`;
    const [was, is] = [before, after].map((alias) => checker.getTypeAtLocation(alias));
    return comparison.breaks(was, is, direction).map((found) => name + found);
  });
  // A break is found on every path that leads to it, and the shortest is nearest to its cause.
  return [...new Set([...gone, ...narrowed.sort((a, b) => a.length - b.length)])];
}

function pairExports(
  { checker, sourceOf }: ReturnType<typeof programOf>,
  released: Snapshot,
  current: Snapshot,
) {
  const exportsOf = (path: string) => {
    const module = checker.getSymbolAtLocation(sourceOf(path));
    const all = module ? checker.getExportsOfModule(module) : [];
    // A class that is exported with `export type` is no value.
    const values = module ? checker.getTypeOfSymbol(module).getProperties() : [];
    return new Map(
      all.map((symbol) => [
        symbol.name,
        { symbol: resolve(symbol, checker), isValue: values.includes(symbol) },
      ]),
    );
  };

  const gone: string[] = [];
  const uses: Use[] = [];
  for (const [entry, file] of Object.entries(released.entryPoints)) {
    if (!current.entryPoints[entry]) {
      gone.push(`${entry} is gone`);
      continue;
    }
    const kept = exportsOf(`current/${current.entryPoints[entry]}`);
    for (const [name, { symbol, isValue }] of exportsOf(`released/${file}`)) {
      const now = kept.get(name);
      if (!now || (isValue && !now.isValue)) gone.push(`${name} is gone from ${entry}`);
      else uses.push(...usesOf(entry, name, symbol, isValue));
    }
  }
  return { gone, uses };
}

/**
 * An app receives an exported value, and can write a value of any exported type. Whether it also
 * receives that type is found by following the values.
 */
function usesOf(entry: string, name: string, symbol: ts.Symbol, isValue: boolean): Use[] {
  const declaration = symbol.declarations?.[0] as ts.DeclarationWithTypeParameters;
  const parameters = ts.getEffectiveTypeParameterDeclarations(declaration);
  const lists = TYPE_ARGUMENTS.map((given) =>
    parameters.map((parameter) => given[parameter.name.text] ?? 'AppDate').join(', '),
  );
  const suffixes = parameters.length ? [...new Set(lists)].map((list) => `<${list}>`) : [''];

  const use = (direction: Direction, prefix: string, suffix: string) => ({
    entry,
    name,
    direction,
    typeFrom: (module: string) => `${prefix}${module}.${name}${suffix}`,
  });
  const hasDefaults = parameters.length && parameters.every((parameter) => parameter.default);
  const asType = [...suffixes, ...(hasDefaults ? [''] : [])];
  return [
    ...(isValue ? suffixes.map((suffix) => use('out', 'typeof ', suffix)) : []),
    ...(symbol.flags & ts.SymbolFlags.Type ? asType.map((suffix) => use('in', '', suffix)) : []),
  ];
}

function firstLineOf({ messageText }: ts.Diagnostic): string {
  return typeof messageText === 'string' ? messageText : messageText.messageText;
}

function filesIn(folder: string, { files }: Snapshot): Record<string, string> {
  return Object.fromEntries(
    Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]),
  );
}

function moduleOf({ entryPoints }: Snapshot, entry: string): string {
  return entryPoints[entry].replace(/\.d\.ts$/, '.js');
}
