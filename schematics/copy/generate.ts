import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { type Files, installedRelease } from '../installed-package';
import { createFiles } from '../workspace/create-files';
import { addMissingDependencies, cdkFor, checkAngularVersion } from '../workspace/dependencies';
import { importLine } from '../workspace/destination';
import { addToModule, findModule } from '../workspace/ng-module';
import { allowCommonJs } from '../workspace/projects';
import type { ComponentOptions, Plan } from './component-options';
import { recordPathFor, writeRecord } from './record';
import { NameClash } from './rename-source';
import { renderCopy } from './render';
import { classNameOf, type CopySettings, mainFileOf } from './settings';
import { librariesFor, valuesOf } from './value-types';

/** A component in the workspace. */
export interface Component {
  readonly className: string;
  readonly selector: string;
  readonly path: string;
}

/** Writes a copy of a template and its record, and installs the packages that it needs. */
export function generateCopy(
  tree: Tree,
  context: SchematicContext,
  plan: Plan,
  { module, export: exported }: Pick<ComponentOptions, 'module' | 'export'> = {},
): Component {
  const angular = checkAngularVersion(tree);
  if (exported && !module) {
    throw new SchematicsException('--export needs --module, to say which NgModule.');
  }

  const [settings, files] = renderWithFreeName(plan.settings);
  createFiles(tree, context, plan.directory, files);
  const directory = plan.directory.slice(1);
  writeRecord(tree, {
    path: recordPathFor(tree, directory, settings.name),
    version: installedRelease.version,
    directory,
    options: settings,
    originals: files,
  });
  // Not every workspace has been through `ng add`.
  const forSpec = settings.skipTests ? [] : [cdkFor(angular)];
  addMissingDependencies(tree, context, [...librariesFor(settings.valueType), ...forSpec]);
  const { commonJs } = valuesOf(settings);
  if (commonJs && plan.project) allowCommonJs(tree, plan.project, commonJs);

  const component = componentOf(directory, settings);
  if (module) {
    const modulePath = findModule(tree, module, plan.parent);
    addToModule(tree, modulePath, 'imports', component);
    if (exported) addToModule(tree, modulePath, 'exports', component);
  }
  return component;
}

/** The main component of a copy. */
export function componentOf(directory: string, settings: CopySettings): Component {
  const path = posix.join('/', directory, mainFileOf(settings));
  return { className: classNameOf(settings), selector: settings.selector, path };
}

/** The lines that show how to import a component from the top of its project. */
export function importLines(plan: Plan, { className, path }: Component): string[] {
  return [`  ${importLine(plan, className, path)}`, `  imports: [${className}],`];
}

/** A class called `Date` would hide the global from its own files and from those that import it. */
function renderWithFreeName(settings: CopySettings): [CopySettings, Files] {
  try {
    if (!(classNameOf(settings) in globalThis)) {
      return [settings, renderCopy(installedRelease, settings)];
    }
  } catch (error) {
    if (!(error instanceof NameClash) || settings.classSuffix) throw error;
  }
  const suffixed = { ...settings, classSuffix: 'Component' };
  return [suffixed, renderCopy(installedRelease, suffixed)];
}
