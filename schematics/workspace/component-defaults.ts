import type { Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import ts from 'typescript';
import { findAll, parseSource } from '../source/syntax';
import { componentsFolder } from './destination';
import type { Project } from './projects';

/**
 * The project's settings for `ng generate component`. An app from before Angular 20 may have
 * suffixed names and no setting that says so; its root component then shows the convention.
 */
export function componentDefaults(tree: Tree, project?: Project): Record<string, unknown> {
  if (!project) return {};
  const settings = project.defaultsFor('component');
  const root = tree.read(posix.join(componentsFolder(project), 'app.component.ts'));
  if (!root || 'type' in settings) return settings;

  const [app] = findAll(parseSource(root.toString()), ts.isClassDeclaration);
  return { type: 'component', addTypeToClassName: app?.name?.text !== 'App', ...settings };
}
