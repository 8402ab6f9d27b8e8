import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { type Files, installedRelease } from '../installed-package';
import { createFiles, isForced } from '../workspace/create-files';
import { checkAngularVersion } from '../workspace/dependencies';
import { addToModule, findModule } from '../workspace/ng-module';
import type { ComponentOptions, Plan } from './component-options';
import { addNeeds } from './needs';
import { newRecordPath, recordOf, writeRecord } from './record';
import { NameClash } from './rename-source';
import { renderCopy } from './render';
import { classNameOf, type CopySettings, mainFileOf } from './settings';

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
  checkAngularVersion(tree);
  if (exported && !module) {
    throw new SchematicsException('--export needs --module, to say which NgModule.');
  }

  const [settings, files] = renderWithFreeName(plan.settings);
  const directory = plan.directory.slice(1);
  const old = recordOf(tree, directory, settings);
  if (old && !isForced(context)) {
    throw new SchematicsException(
      tree.exists(componentOf(directory, settings).path)
        ? `${directory}/${mainFileOf(settings)} already exists. Choose another name, change its options with smk-datepicker:update, or overwrite it with --force.`
        : `${old.path} is the record of an earlier ${settings.name} in ${directory}. If you moved that, correct "directory" in the record. If you deleted it, delete the record too, or add --force.`,
    );
  }
  createFiles(tree, context, plan.directory, files);
  writeRecord(tree, {
    path: old?.path ?? newRecordPath(tree, directory, settings),
    version: installedRelease.version,
    directory,
    options: settings,
    originals: files,
    earlier: [],
  });
  addNeeds(tree, context, plan.project, settings);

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
