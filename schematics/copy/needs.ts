import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import {
  addMissingDependencies,
  addPeerDependencies,
  cdkFor,
  checkAngularVersion,
} from '../workspace/dependencies';
import { allowCommonJs, type Project } from '../workspace/projects';
import type { CopySettings } from './settings';
import { librariesFor, valuesOf } from './value-types';

/** Adds the packages and the settings that a copy needs. Not every workspace has had `ng add`. */
export function addNeeds(
  tree: Tree,
  context: SchematicContext,
  project: Project | undefined,
  settings: CopySettings,
): void {
  const cdk = cdkFor(checkAngularVersion(tree));
  const libraries = librariesFor(settings.valueType);
  const forSpec = settings.skipTests ? [] : [cdk];
  addMissingDependencies(tree, context, [...libraries, ...forSpec]);
  const material = { ...cdk, name: '@angular/material', section: 'dependencies' } as const;
  addPeerDependencies(tree, project, [
    ...libraries,
    ...(settings.ui === 'material' ? [material] : []),
  ]);
  const { commonJs } = valuesOf(settings);
  if (commonJs && project) allowCommonJs(tree, project, commonJs);
}
