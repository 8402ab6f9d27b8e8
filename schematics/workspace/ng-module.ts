import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { addImport, relativeImport } from '../source/imports';
import {
  appendToProperty,
  findAll,
  findMetadata,
  parseSource,
  propertyValue,
} from '../source/syntax';
import { editFile, readText } from '../source/text-file';
import { workspacePath } from './projects';

/** Finds the file that `--module` means, looking in `from` and each folder above it. */
export function findModule(tree: Tree, module: string, from: string): string {
  for (let folder = from; ; folder = posix.dirname(folder)) {
    const stem = workspacePath(folder, module);
    const path = [stem, posix.join(stem, posix.basename(stem))]
      .flatMap((start) => ['-module.ts', '.module.ts', '.ts', ''].map((end) => start + end))
      .find((candidate) => tree.exists(candidate));
    if (path) return path;
    if (folder === '/') {
      throw new SchematicsException(
        `No module "${module}" was found in ${from.slice(1)} or above it.`,
      );
    }
  }
}

/** Lists a standalone component in an NgModule's `imports` or `exports`, once. */
export function addToModule(
  tree: Tree,
  modulePath: string,
  list: 'imports' | 'exports',
  component: { className: string; path: string },
): void {
  const source = parseSource(readText(tree, modulePath));
  const [metadata] = findMetadata(source, 'NgModule');
  if (!metadata) throw new SchematicsException(`${modulePath.slice(1)} has no @NgModule.`);

  const from = relativeImport(posix.dirname(modulePath), component.path);
  const { name, edits } = addImport(source, component.className, from);
  const listed = propertyValue(metadata, list);
  if (listed && findAll(listed, ts.isIdentifier).some(({ text }) => text === name)) return;
  editFile(tree, modulePath, [...edits, ...appendToProperty(metadata, list, name)]);
}
