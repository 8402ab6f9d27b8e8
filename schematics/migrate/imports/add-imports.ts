import { posix } from 'node:path';
import ts from 'typescript';
import type { Component } from '../../copy/generate';
import { relativeImport } from '../../source/imports';
import { findAll, findMetadata, propertyValue } from '../../source/syntax';
import { Obstacle } from '../note';
import { type Conversion, NEEDS } from '../pickers/conversion';
import type { Scope } from '../scope';
import type { Changes } from '../sources/changes';
import {
  type Decorated,
  isDeclared,
  isSpec,
  pathOf,
  type WorkspaceSources,
} from '../sources/workspace-sources';

/** An object with `imports`, from which a component's template gets its directives. */
export interface Home {
  readonly metadata: ts.ObjectLiteralExpression;
  /** Set for a shared module, which hands them on. */
  readonly isShared?: boolean;
}

/** Makes what converted templates use available where they had Material's pickers from. */
export class ImportHomes {
  readonly #modules: Decorated[];
  /** The arguments of `configureTestingModule()` and its like. */
  readonly #testModules: ts.ObjectLiteralExpression[];

  constructor(
    private readonly sources: WorkspaceSources,
    private readonly scope: Scope,
  ) {
    this.#modules = sources.decorated('NgModule');
    this.#testModules = sources.sources
      .filter(({ fileName, text }) => isSpec(fileName) && text.includes('declarations'))
      .flatMap((source) => findAll(source, ts.isObjectLiteralExpression))
      .filter((it) => propertyValue(it, 'declarations'));
  }

  /** Where a conversion's imports go. It throws if a component's module cannot be found. */
  of({ template, materialModule }: Conversion): Home[] {
    return template.components.flatMap(({ node, metadata }) => {
      const declares = (it: ts.ObjectLiteralExpression) =>
        this.sources.itemsOf(it, 'declarations').includes(node);
      const module = this.#modules.find((it) => declares(it.metadata));
      if (!module && isDeclared(metadata)) {
        throw new Obstacle(`No NgModule was found that declares ${node.name?.text}.`);
      }
      return [module?.metadata ?? metadata, ...this.#testModules.filter(declares)].map((it) => {
        const shared = this.#sharedModule(this.sources.itemsOf(it, 'imports'), materialModule);
        return { metadata: shared ?? it, isShared: !!shared };
      });
    });
  }

  add(
    changes: Changes,
    homes: readonly Home[],
    { needs, classPlaces }: Conversion,
    popup: Component,
  ): void {
    const usePopup = (node: ts.Node) =>
      changes.use(node, popup.className, relativeImport(posix.dirname(pathOf(node)), popup.path));
    for (const { metadata, isShared } of homes) {
      const listed = this.sources
        .itemsOf(metadata, isShared ? 'exports' : 'imports')
        .map((it) => this.sources.angularName(it));
      const lacking = [...needs].filter(
        (it) => it !== 'MatInput' || !listed.includes('MatInputModule'),
      );
      const names = [
        usePopup(metadata),
        ...lacking.map((it) => changes.use(metadata, it, NEEDS[it])),
      ];
      for (const property of isShared ? ['imports', 'exports'] : ['imports']) {
        const list = propertyValue(metadata, property);
        const present = list ? findAll(list, ts.isIdentifier).map(({ text }) => text) : [];
        for (const name of names) {
          if (!present.includes(name)) changes.add(metadata, name, property);
        }
      }
    }
    for (const node of classPlaces) {
      changes.edit(pathOf(node), { start: node.getStart(), end: node.end, text: usePopup(node) });
    }
  }

  /** The project's module that exports Material's to those who import some items, unless they have it themselves. */
  #sharedModule(
    items: readonly ts.Node[],
    material: string,
    seen = new Set<ts.Node>(),
  ): ts.ObjectLiteralExpression | undefined {
    const has = (list: readonly ts.Node[]) =>
      list.some((it) => this.sources.angularName(it) === material);
    if (has(items)) return undefined;
    for (const item of items) {
      const [metadata] =
        ts.isClassDeclaration(item) && !seen.has(item) ? findMetadata(item, 'NgModule') : [];
      if (!metadata || !this.scope.owns(pathOf(item))) continue;
      const exported = this.sources.itemsOf(metadata, 'exports');
      const found = has(exported)
        ? metadata
        : this.#sharedModule(exported, material, seen.add(item));
      if (found) return found;
    }
    return undefined;
  }
}
