import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { readJson } from '../source/json-file';
import { declaredRange } from '../workspace/dependencies';
import {
  contains,
  namesOf,
  ownerOf,
  type Project,
  readProjects,
  selectProject,
  workspacePath,
} from '../workspace/projects';

export interface MigrateOptions {
  readonly project?: string;
  readonly path?: string;
}

/** What a migration converts, and what it must take into account. */
export class Scope {
  readonly projects: readonly Project[];
  readonly project: Project;
  readonly #path: string;

  constructor(
    private readonly tree: Tree,
    options: MigrateOptions,
  ) {
    const projects = (this.projects = readProjects(tree));
    const path = (this.#path = workspacePath(options.path ?? ''));
    const inSources = projects.filter(({ sourceRoot }) => contains(sourceRoot, path));
    const project =
      ownerOf(inSources, path) ??
      selectProject(projects, options.project) ??
      ownerOf(projects, path);
    if (!project) {
      throw new SchematicsException(
        projects.length
          ? `Say which project with --project: ${namesOf(projects)}.`
          : 'No angular.json or project.json lists a project here. Nothing was changed.',
      );
    }
    this.project = project;
    if (!isPresent(tree, path)) {
      throw new SchematicsException(`${path.slice(1)} does not exist. Nothing was changed.`);
    }
  }

  /** Whether a file is the project's. */
  owns(path: string): boolean {
    return ownerOf([...this.projects], path)?.name === this.project.name;
  }

  /** Whether a file's pickers are to be converted. */
  includes(path: string): boolean {
    return this.owns(path) && contains(this.#path, path);
  }

  /** Whether a file can run together with the project. Another app's cannot. */
  concerns(path: string): boolean {
    const owner = ownerOf([...this.projects], path);
    return this.project.isLibrary || !owner || owner.isLibrary || this.owns(path);
  }

  /** A package that may show Material's pickers or use its date providers, if the workspace has one. */
  dependentPackage(): string | undefined {
    const { tree } = this;
    if (!tree.exists('package.json')) return undefined;
    const { dependencies, devDependencies } = readJson<Record<string, object>>(
      tree,
      'package.json',
    );
    return Object.keys({ ...dependencies, ...devDependencies })
      .filter((name) => !/^(@angular\/|smk-datepicker$)/.test(name))
      .find((name) => {
        const manifest = `node_modules/${name}/package.json`;
        return tree.exists(manifest)
          ? declaredRange(tree, '@angular/material', manifest)
          : /mat/.test(name);
      });
  }
}

function isPresent(tree: Tree, path: string): boolean {
  try {
    const { subfiles, subdirs } = tree.getDir(path);
    return subfiles.length + subdirs.length > 0 || tree.exists(path);
  } catch {
    // A tree refuses to take a file for a folder.
    return tree.exists(path);
  }
}
