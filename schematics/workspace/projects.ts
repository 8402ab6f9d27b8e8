import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { readJson, setJsonValue } from '../source/json-file';

type Options = Record<string, unknown>;

interface ProjectJson {
  root?: string;
  sourceRoot?: string;
  projectType?: string;
  prefix?: string;
  schematics?: Record<string, Options>;
  architect?: Record<string, { options?: Options }>;
  targets?: ProjectJson['architect'];
}

interface WorkspaceJson {
  projects?: Record<string, ProjectJson>;
  schematics?: ProjectJson['schematics'];
}

/** A project of angular.json. Its paths start with a slash, at the workspace's root. */
export interface Project {
  readonly name: string;
  readonly root: string;
  readonly sourceRoot: string;
  readonly isLibrary: boolean;
  readonly prefix?: string;
  readonly buildOptions: Options;
  /** What is set for one of Angular's own schematics, in the workspace and the project. */
  defaultsFor(schematic: string): Options;
}

/** The workspace's projects; none if it has no angular.json. */
export function readProjects(tree: Tree): Project[] {
  const workspace = readWorkspace(tree);
  return Object.entries(workspace.projects ?? {}).map(([name, project]) => ({
    name,
    root: workspacePath(project.root ?? ''),
    sourceRoot: workspacePath(project.sourceRoot ?? `${project.root ?? ''}/src`),
    isLibrary: project.projectType === 'library',
    prefix: project.prefix,
    buildOptions: (project.architect ?? project.targets)?.['build']?.options ?? {},
    defaultsFor: (schematic) =>
      Object.assign(
        {},
        ...[workspace.schematics, project.schematics].flatMap((settings) => [
          settings?.[`@schematics/angular:${schematic}`],
          settings?.['@schematics/angular']?.[schematic],
        ]),
      ),
  }));
}

function readWorkspace(tree: Tree): WorkspaceJson {
  const path = workspaceFile(tree);
  try {
    return path ? readJson(tree, path) : {};
  } catch (error) {
    // Nx says that angular.json exists, and then cannot always produce it.
    if (tree.exists('nx.json') && !(error instanceof SchematicsException)) return {};
    throw error;
  }
}

/** Tells an app's build that a package is known to be CommonJS, of which it would warn. */
export function allowCommonJs(tree: Tree, { name, isLibrary }: Project, dependency: string): void {
  const path = workspaceFile(tree);
  // Under Nx, angular.json is made up from other files.
  if (!path || isLibrary || tree.exists('nx.json')) return;
  const project = readJson<WorkspaceJson>(tree, path).projects?.[name];
  const targets = project?.architect ? 'architect' : 'targets';
  const options = project?.[targets]?.['build']?.options;
  const key = 'allowedCommonJsDependencies';
  const allowed = options?.[key] ?? [];
  if (!options || !Array.isArray(allowed) || allowed.includes(dependency)) return;
  const keys = ['projects', name, targets, 'build', 'options', key];
  setJsonValue(tree, path, keys, [...allowed, dependency]);
}

function workspaceFile(tree: Tree): string | undefined {
  return ['angular.json', '.angular.json'].find((name) => tree.exists(name));
}

/** The project of that name, or the only one if no name is given. */
export function selectProject(projects: Project[], name?: string): Project | undefined {
  if (!name || !projects.length) return projects.length === 1 ? projects[0] : undefined;
  const project = projects.find((candidate) => candidate.name === name);
  if (project) return project;
  throw new SchematicsException(`There is no project "${name}". Use one of: ${namesOf(projects)}.`);
}

/** The innermost project whose folder holds a path. */
export function ownerOf(projects: Project[], path: string): Project | undefined {
  return projects
    .filter(({ root }) => contains(root, path))
    .sort((a, b) => b.root.length - a.root.length)[0];
}

/** The projects' names, for a message. */
export function namesOf(projects: Project[]): string {
  return projects.map(({ name }) => name).join(', ');
}

/** Joins paths from the workspace's root, and refuses to leave it. */
export function workspacePath(...parts: string[]): string {
  const path = posix.join('.', ...parts.map((part) => part.replaceAll('\\', '/')));
  if (/^(\.\.(\/|$)|[a-z]:)/i.test(path)) {
    throw new SchematicsException(`"${path}" is outside the workspace.`);
  }
  return posix.resolve('/', path);
}

/** Whether `path` is `folder` or lies in it. */
export function contains(folder: string, path: string): boolean {
  return posix.relative(folder, path).split('/')[0] !== '..';
}
