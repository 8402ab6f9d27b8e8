// What a project's own sources show of how it is written.
import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { filesUnder } from '../source/files-under';
import { moduleOf } from '../source/imports';
import { findAll, parseSource } from '../source/syntax';
import { declaredRange } from './dependencies';
import type { Project } from './projects';
import { compilerOptionsOf } from './tsconfig';

/** The modules that give `describe`, `it` and `expect` where they are not globals. */
export const TEST_MODULES = ['vitest', '@jest/globals'] as const;
export type TestModule = (typeof TEST_MODULES)[number];

/** The module that the project's specs import `describe` from, or would have to. */
export function testModuleOf(tree: Tree, project?: Project): TestModule | undefined {
  if (!project) return undefined;
  const specs = sourcesOf(tree, project).filter((path) => /\.(spec|test)\.ts$/.test(path));
  for (const path of specs) {
    const source = parseSource(String(tree.read(path)));
    const specifier = findAll(source, ts.isImportSpecifier).find(({ name }) =>
      ['describe', 'it', 'test'].includes(name.text),
    );
    const declaration = ts.findAncestor(specifier, ts.isImportDeclaration);
    const module = TEST_MODULES.find((name) => declaration && name === moduleOf(declaration));
    if (module) return module;
  }

  const config = posix.join(project.root, 'tsconfig.spec.json');
  if (specs.length || !tree.exists(config)) return undefined;
  const { types } = compilerOptionsOf(tree, config);
  if (!types || types.some((name) => /^(vitest\/globals|jasmine|jest|mocha)$/.test(name))) {
    return undefined;
  }
  if (declaredRange(tree, 'vitest')) return 'vitest';
  return declaredRange(tree, 'jest') ? '@jest/globals' : undefined;
}

/** Whether any of the project's sources imports a module. */
export function importsModule(tree: Tree, project: Project | undefined, module: string): boolean {
  return sourcesOf(tree, project).some((path) => {
    const text = String(tree.read(path));
    if (!text.includes(module)) return false;
    const imports = ts.preProcessFile(text).importedFiles;
    return imports.some(({ fileName }) => `${fileName}/`.startsWith(`${module}/`));
  });
}

function sourcesOf(tree: Tree, project?: Project): string[] {
  return project ? filesUnder(tree.getDir(project.sourceRoot), /\.ts$/) : [];
}
