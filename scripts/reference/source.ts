import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';
import { resolve } from '../api-report/declarations.mjs';
import { readJson } from '../read-json.mjs';
import { ROOT } from '../run.mjs';

/** Changes a file's text as it is read. The path starts at the checkout. */
export type Edit = (path: string, text: string) => string;

/** A name that apps can import. */
export interface Export {
  readonly name: string;
  /** The entry point, such as `smk-datepicker/time`. */
  readonly from: string;
  readonly declaration: ts.Declaration;
}

/** The files of the product under a folder, with no specs. */
export const filesUnder = (folder: string, pattern: RegExp): string[] =>
  readdirSync(join(ROOT, folder), { recursive: true, encoding: 'utf8' })
    .map((path) => `${folder}/${path.replaceAll('\\', '/')}`)
    .filter((path) => pattern.test(path) && !/\.(spec|fixture)\.ts$/.test(path))
    .sort();

/** The source of the core and the templates, which the reference describes. It needs no build. */
export class Source {
  readonly checker: ts.TypeChecker;
  /** The core's files, without the translations and the adapters. */
  readonly core: readonly ts.SourceFile[];
  readonly exports: readonly Export[];
  /** What the code has and nothing describes, and what is described and gone. */
  readonly problems = new Set<string>();

  readonly #program: ts.Program;
  readonly #edit: Edit;

  constructor(edit: Edit = (_, text) => text) {
    this.#edit = edit;
    const entries = entryFiles();
    const { compilerOptions } = readJson('tsconfig.json');
    const converted = ts.convertCompilerOptionsFromJson(compilerOptions, ROOT).options;
    const options = { ...converted, baseUrl: ROOT, types: [] };
    const host = ts.createCompilerHost(options);
    host.readFile = (file) => this.read(relative(ROOT, file));
    const roots = [...entries.values(), ...filesUnder('templates', /\.ts$/)];
    this.#program = ts.createProgram(
      roots.map((path) => join(ROOT, path)),
      options,
      host,
    );
    this.checker = this.#program.getTypeChecker();
    this.core = this.#program.getSourceFiles().filter((file) => pathOf(file).startsWith('core/'));
    this.exports = [...entries]
      .flatMap(([from, path]) => this.#exportsOf(from, path))
      .filter(({ name }, index, all) => all.findIndex((it) => it.name === name) === index);
  }

  read(path: string): string {
    return this.#edit(path.replaceAll('\\', '/'), readFileSync(join(ROOT, path), 'utf8'));
  }

  file(path: string): ts.SourceFile {
    const file = this.#program.getSourceFile(join(ROOT, path));
    if (!file) throw new Error(`The reference reads ${path}, which is gone.`);
    return file;
  }

  /** A class, an interface or a type of the core. An exported name comes before a private one. */
  declaration(name: string): ts.Declaration {
    const found =
      this.exports.find((it) => it.name === name)?.declaration ??
      this.core
        .flatMap(({ statements }) => statements.filter(isTypeDeclaration))
        .find((it) => it.name?.text === name);
    if (!found) throw new Error(`The reference reads ${name}, which is gone.`);
    return found;
  }

  /** What a name in the code stands for. */
  declarationAt(name: ts.Node): ts.Declaration | undefined {
    const symbol = this.checker.getSymbolAtLocation(name);
    return symbol && resolve(symbol, this.checker).declarations?.[0];
  }

  /** The names of a type's properties. */
  keysOf(name: string): string[] {
    const type = this.checker.getTypeAtLocation(this.declaration(name));
    return type.getProperties().map((property) => property.name);
  }

  /** Notes each name that is in only one of the two lists. `home` is where descriptions stand. */
  compare(inCode: readonly string[], described: readonly string[], home: string): void {
    for (const name of inCode.filter((it) => !described.includes(it))) {
      this.problems.add(`${name} is not described. Add it to ${home}.`);
    }
    for (const name of described.filter((it) => !inCode.includes(it))) {
      this.problems.add(`${name} is gone. Remove it from ${home}.`);
    }
  }

  #exportsOf(from: string, path: string): Export[] {
    const module = this.checker.getSymbolAtLocation(this.file(path))!;
    return this.checker.getExportsOfModule(module).map((symbol) => ({
      name: symbol.name,
      from,
      declaration: resolve(symbol, this.checker).declarations![0],
    }));
  }
}

/** A node's file, from the checkout. */
export const pathOf = (node: ts.Node): string =>
  relative(ROOT, node.getSourceFile().fileName).replaceAll('\\', '/');

const isTypeDeclaration = (node: ts.Node) =>
  ts.isClassDeclaration(node) || ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);

/** Each entry point with a fixed name, and its source file. */
function entryFiles(): Map<string, string> {
  const { name, exports } = readJson('package.json');
  return new Map(
    Object.entries<{ types?: string }>(exports).flatMap(([path, { types }]) =>
      types && !path.includes('*')
        ? [[name + path.slice(1), types.replace(/^\.\/dist\/(.*)\.d\.ts$/, '$1.ts')] as const]
        : [],
    ),
  );
}
