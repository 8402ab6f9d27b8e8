import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { relativeImport } from '../source/imports';
import {
  contains,
  isNx,
  namesOf,
  ownerOf,
  type Project,
  readProjects,
  selectProject,
  workspacePath,
} from './projects';

/** The options that say where something is generated. */
export interface DestinationOptions {
  readonly name: string;
  readonly project?: string;
  readonly path?: string;
}

/** Where something is generated. */
export interface Destination {
  /** The last part of the given name, in dash-case. */
  readonly name: string;
  /** The folder that holds the new files, or their new folder. */
  readonly parent: string;
  /** The folder of the new files, where the name alone decides it. */
  readonly folder?: string;
  readonly project?: Project;
}

/** A name in dash-case that gives a file name, a class name and a selector. */
export const NAME = /^[a-z][a-z0-9]*(-[a-z0-9]+)*$/;

/** Works out the folder and the project as `ng generate component` would. */
export function resolveDestination(tree: Tree, options: DestinationOptions): Destination {
  const projects = readProjects(tree);
  const chosen = selectProject(projects, options.project);
  const path = options.path === undefined ? undefined : workspacePath(options.path);
  const given = options.name.replaceAll('\\', '/');
  const byNx = isNx(tree) ? asNxDoes(projects, path ?? '/', given) : undefined;
  if (byNx) return byNx;

  // The CLI passes the current folder as the path. Above the sources it only names a project.
  const base =
    !path || projects.some(({ sourceRoot }) => path !== sourceRoot && contains(path, sourceRoot))
      ? defaultFolder(chosen ?? (path ? ownerOf(projects, path) : undefined), projects)
      : path;

  const parent = workspacePath(base, posix.dirname(given));
  const project = ownerOf(projects, parent) ?? chosen;
  if (project && contains(project.sourceRoot, base) && !contains(project.sourceRoot, parent)) {
    throw new SchematicsException(
      `The name "${options.name}" leads out of ${project.sourceRoot.slice(1)}, where the project's sources are.`,
    );
  }
  return { name: toDashCase(posix.basename(given)), parent, project };
}

/**
 * Nx's generators take the main file's path, from the workspace's root or from the current folder.
 * A bare name, and a path into no project's sources, are left to the CLI's rules.
 */
function asNxDoes(projects: Project[], current: string, given: string): Destination | undefined {
  if (!given.includes('/')) return undefined;
  const file = given.replace(/\/$/, '').replace(/(\.component)?\.ts$/, '');
  const name = toDashCase(posix.basename(file));
  for (const base of file.startsWith('.') ? [current] : ['/', current]) {
    const folder = workspacePath(base, posix.dirname(file));
    const project = ownerOf(projects, folder);
    if (!project || !contains(project.sourceRoot, folder)) continue;
    const parent = posix.basename(folder) === name ? posix.dirname(folder) : folder;
    return { name, parent, folder, project };
  }
  return undefined;
}

/** Where a project's components go unless a path is given. */
export function componentsFolder(project: Project): string {
  const { root, sourceRoot, isLibrary } = project;
  if (!isLibrary) return posix.join(sourceRoot, 'app');
  // A library with secondary entry points may name its own root as the root of its sources.
  return posix.join(sourceRoot, sourceRoot === root ? 'src/lib' : 'lib');
}

/** The line that imports a name from a new file, as written at the top of its project. */
export function importLine(
  { project, parent }: Omit<Destination, 'name'>,
  name: string,
  path: string,
): string {
  const from = relativeImport(project ? componentsFolder(project) : parent, path);
  return `import { ${name} } from '${from}';`;
}

function defaultFolder(project: Project | undefined, projects: Project[]): string {
  if (project) return componentsFolder(project);
  throw new SchematicsException(
    projects.length
      ? `Say which project with --project: ${namesOf(projects)}.`
      : 'No angular.json or project.json lists a project here. Say where the files go with --path.',
  );
}

function toDashCase(given: string): string {
  const name = given
    .trim()
    .replace(/([a-z\d])([A-Z])/g, '$1-$2')
    .replace(/[\s_.-]+/g, '-')
    .toLowerCase();
  if (NAME.test(name)) return name;
  throw new SchematicsException(
    `"${given}" cannot name a class. Start with a letter, and use the letters a to z, digits and dashes, as in "due-date".`,
  );
}
