import { readdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { readJson } from '../read-json.mjs';
import { ROOT } from '../run.mjs';
import { mentionedBy, printDeclaration, resolve } from './declarations.mjs';
import { describeDirective } from './directives.mjs';

export const REPORT_FILE = join(ROOT, 'public-api.txt');

/** Each name that can be imported from, with its declaration file. */
export function entryPoints() {
  const { name, exports } = readJson('package.json');
  return Object.entries(exports).flatMap(([path, { types }]) => {
    if (!types) return [];
    const entry = name + path.slice(1);
    if (!path.includes('*')) return [[entry, join(ROOT, types)]];
    const folder = join(ROOT, dirname(types));
    return readdirSync(folder)
      .filter((file) => file.endsWith('.d.ts'))
      .sort()
      .map((file) => [entry.replace('*', basename(file, '.d.ts')), join(folder, file)]);
  });
}

function typeSections() {
  const entries = entryPoints();
  const options = { module: ts.ModuleKind.Preserve, types: [] };
  const program = ts.createProgram(
    entries.map(([, file]) => file),
    options,
  );
  const checker = program.getTypeChecker();
  /** @type {Set<ts.Symbol>} */
  const seen = new Set();

  /** @param {ts.Symbol} symbol */
  const print = ({ declarations = [] }) =>
    declarations.flatMap((one) => [...describeDirective(one), printDeclaration(one)]).join('\n');
  /** @type {(symbols: ts.Symbol[]) => ts.Symbol[]} */
  const sorted = (symbols) => symbols.sort((a, b) => a.name.localeCompare(b.name, 'en'));

  const sections = entries.map(([entry, file]) => {
    const source = program.getSourceFile(file);
    const module = source && checker.getSymbolAtLocation(source);
    if (!module) throw new Error(`${file} is missing. Run \`npm run build\` first.`);
    const texts = sorted(checker.getExportsOfModule(module)).map((exported) => {
      const symbol = resolve(exported, checker);
      const renamed = symbol.name === exported.name ? '' : `// exported as ${exported.name}\n`;
      if (seen.has(symbol)) return `${exported.name}, as above`;
      seen.add(symbol);
      return renamed + print(symbol);
    });
    return [`# ${entry}`, ...texts];
  });

  const exported = seen.size;
  // The loop reaches what it adds, so this follows mentions to any depth.
  for (const { declarations = [] } of seen) {
    for (const symbol of declarations.flatMap((one) => mentionedBy(one, checker))) seen.add(symbol);
  }
  const reached = sorted([...seen].slice(exported));
  return [...sections, ['# Not exported, but part of the types above', ...reached.map(print)]];
}

function schematicSections() {
  const { schematics } = readJson('collection.json');
  return Object.entries(schematics)
    .filter(([, schematic]) => !schematic.private)
    .map(([name, { schema, aliases = [] }]) => {
      const options = Object.entries(readJson(schema).properties).map(([option, definition]) => {
        const { type, enum: values, alias, default: preset, $default } = definition;
        const notes = [
          values?.join(' | ') ?? type,
          alias && `alias -${alias}`,
          $default?.$source === 'argv' && `argument ${$default.index + 1}`,
          preset !== undefined && `default ${preset}`,
        ];
        return `${option}: ${notes.filter(Boolean).join(', ')}`;
      });
      return [`# Schematic ${[name, ...aliases].join(' or ')}`, options.sort().join('\n')];
    });
}

/** The public API of the package as it was last built. */
export function apiReport() {
  const heading = 'The public API of smk-datepicker. `npm run api` writes this file.';
  return `${[heading, ...typeSections().flat(), ...schematicSections().flat()].join('\n\n')}\n`;
}
