import type { Tree } from '@angular-devkit/schematics';
import ts from 'typescript';
import { addSpecifier, freeName, importedAs } from '../../source/imports';
import {
  append,
  appendToProperty,
  findAll,
  findProperty,
  parseSource,
  removeItem,
} from '../../source/syntax';
import {
  applyEdits,
  type Edit,
  readText,
  withLineEndingsOf,
  writeText,
} from '../../source/text-file';
import { dropNextUnused, topLevelNames, unusedNames } from './unused';
import { pathOf } from './workspace-sources';

/** A place in a file, which follows the file's edits. */
export interface Mark {
  readonly path: string;
  offset: number;
}

type List = ts.ArrayLiteralExpression | ts.ObjectLiteralExpression;

/** All that is to change in one file. Its places are those of the file as it is now. */
class FileChanges {
  readonly edits: Edit[] = [];
  readonly marks: Mark[] = [];
  /** The list items that go. */
  readonly removals: Mark[] = [];
  /** The module of each specifier to import. */
  readonly imports = new Map<string, string>();
  /** New items by their list, and by the name of its property if the list is an object's. */
  readonly additions = new Map<List, Map<string, Set<string>>>();
}

/** Collects edits to the app's files, and makes them at once. */
export class Changes {
  readonly #files = new Map<string, FileChanges>();

  constructor(private readonly tree: Tree) {}

  edit(path: string, ...edits: Edit[]): void {
    this.#of(path).edits.push(...edits);
  }

  mark(path: string, offset: number): Mark {
    const mark = { path, offset };
    this.#of(path).marks.push(mark);
    return mark;
  }

  /** Imports a name into a node's file, and gives the name that it has there. */
  use(node: ts.Node, specifier: string, module: string): string {
    const source = node.getSourceFile();
    const name = specifier.replace(/^type /, '');
    const existing = importedAs(source, name, module);
    if (existing) return existing;
    const local = freeName(name, topLevelNames(source));
    const renamed = local === name ? specifier : `${specifier} as ${local}`;
    this.#of(source.fileName).imports.set(renamed, module);
    return local;
  }

  /** Adds an item to an array, or to the array that is an object's property. */
  add(list: List, item: string, property = ''): void {
    const { additions } = this.#of(pathOf(list));
    const byProperty = additions.get(list) ?? new Map<string, Set<string>>();
    additions.set(
      list,
      byProperty.set(property, (byProperty.get(property) ?? new Set()).add(item)),
    );
  }

  /** Whether an array gets new items, by itself or as an object's property. */
  addsTo(list: ts.Node): boolean {
    const { additions } = this.#of(pathOf(list));
    const { parent } = list;
    const asProperty =
      ts.isPropertyAssignment(parent) && additions.get(parent.parent)?.has(parent.name.getText());
    return !!asProperty || additions.has(list as List);
  }

  /** Takes an item out of its list, and then whatever only it has used. */
  remove(item: ts.Node): void {
    const { removals } = this.#of(pathOf(item));
    const offset = item.getStart();
    if (!removals.some((it) => it.offset === offset)) {
      removals.push(this.mark(pathOf(item), offset));
    }
  }

  /** Writes all files, and gives what each that has changed held before. */
  commit(): Map<string, Buffer> {
    const originals = new Map<string, Buffer>();
    for (const [path, changes] of this.#files) {
      const { edits, removals, imports, additions } = changes;
      if (!edits.length && !removals.length && !imports.size && !additions.size) continue;
      originals.set(path, this.tree.read(path)!);
      writeText(this.tree, path, rewrite(path, readText(this.tree, path), changes));
    }
    return originals;
  }

  #of(path: string): FileChanges {
    if (!this.#files.has(path)) this.#files.set(path, new FileChanges());
    return this.#files.get(path)!;
  }
}

function rewrite(path: string, original: string, changes: FileChanges): string {
  let text = original;
  const apply = (edits: readonly Edit[]) => {
    for (const mark of changes.marks) mark.offset = shifted(mark.offset, edits, text);
    text = applyEdits(text, edits);
  };
  apply(outermost([...changes.edits, ...[...changes.additions].flatMap(additionEdits)]));
  if (!path.endsWith('.ts')) return text;

  // Each of these steps may change a list that the next one changes too.
  for (const [specifier, module] of changes.imports) {
    apply(addSpecifier(parseSource(text), specifier, module));
  }
  for (const removal of changes.removals) {
    const isItem = (node: ts.Node): node is ts.Node => node.getStart() === removal.offset;
    apply([removeItem(findAll(parseSource(text), isItem)[0])]);
  }
  const unusedBefore = unusedNames(parseSource(original));
  for (let edit; (edit = dropNextUnused(parseSource(text), unusedBefore));) apply([edit]);
  return text;
}

function additionEdits([list, byProperty]: [List, Map<string, Set<string>>]): Edit[] {
  if (ts.isArrayLiteralExpression(list)) return append(list, ...byProperty.get('')!);
  const has = (name: string) => !!findProperty(list, name);
  const entries = [...byProperty].map(([name, items]) => [name, [...items]] as const);
  const created = entries.filter(([name]) => !has(name));
  return [
    ...entries.flatMap(([name, items]) =>
      has(name) ? appendToProperty(list, name, ...items) : [],
    ),
    ...append(list, ...created.map(([name, items]) => `${name}: [${items.join(', ')}]`)),
  ];
}

/** The edits that lie inside no other. Markup that is removed needs none of its own. */
function outermost(edits: readonly Edit[]): Edit[] {
  const isInside = (inner: Edit, outer: Edit) =>
    inner !== outer && inner.start > outer.start && inner.start < (outer.end ?? outer.start);
  return edits.filter((edit) => !edits.some((other) => isInside(edit, other)));
}

function shifted(offset: number, edits: readonly Edit[], before: string): number {
  return edits.reduce((result, { start, end = start, text }) => {
    if (end <= offset) return result + withLineEndingsOf(before, text).length - (end - start);
    return start < offset ? result - (offset - start) : result;
  }, offset);
}
