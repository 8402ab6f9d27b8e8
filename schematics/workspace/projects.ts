import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import { filesUnder } from '../source/files-under';
import { readJson, setJsonValue } from '../source/json-file';

type Options = Record<string, unknown>;

/** Whose generators' settings count. Those of a later one win. */
const COLLECTIONS = ['@schematics/angular', '@nx/angular'];

interface ProjectJson {
  name?: string;
  root?: string;
  sourceRoot?: string;
  projectType?: string;
  prefix?: string;
  schematics?: Record<string, Options>;
  generators?: Record<string, Options>;
  architect?: Record<string, { options?: Options }>;
  targets?: ProjectJson['architect'];
}

interface WorkspaceJson {
  projects?: Record<string, ProjectJson>;
  schematics?: ProjectJson['schematics'];
}

/** A project of the workspace. Its paths start with a slash, at the workspace's root. */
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

/** Whether Nx runs the workspace. It then makes up an angular.json, which lacks its own settings. */
export const isNx = (tree: Tree): boolean => tree.exists('nx.json');

/** The workspace's projects, from angular.json or from Nx's project.json files. */
export function readProjects(tree: Tree): Project[] {
  const { shared, entries } = readWorkspace(tree);
  return entries.map(({ name, json }) => ({
    name,
    root: workspacePath(json.root ?? ''),
    sourceRoot: workspacePath(json.sourceRoot ?? `${json.root ?? ''}/src`),
    isLibrary: json.projectType === 'library',
    prefix: json.prefix,
    buildOptions: (json.architect ?? json.targets)?.['build']?.options ?? {},
    defaultsFor: (schematic) =>
      Object.assign(
        {},
        ...[shared, json.generators ?? json.schematics].flatMap((settings) =>
          COLLECTIONS.flatMap((collection) => [
            settings?.[`${collection}:${schematic}`],
            settings?.[collection]?.[schematic],
          ]),
        ),
      ),
  }));
}

/** Each project's JSON with its place, and the generators' settings that all share. */
function readWorkspace(tree: Tree) {
  const nxFiles = isNx(tree) ? filesUnder(tree.root, /^project\.json$/) : [];
  if (nxFiles.length) {
    const entries = nxFiles.map((path) => {
      const root = posix.dirname(path);
      const json = { root, ...readJson<ProjectJson>(tree, path) };
      return { name: json.name ?? posix.basename(root), json, path, keys: [] };
    });
    return { shared: readJson<ProjectJson>(tree, 'nx.json').generators, entries };
  }

  const path = ['angular.json', '.angular.json'].find((name) => tree.exists(name)) ?? '';
  const { projects = {}, schematics } = readAngularJson(tree, path);
  const entries = Object.entries(projects).map(([name, json]) => ({
    name,
    json,
    path,
    keys: ['projects', name],
  }));
  return { shared: schematics, entries };
}

function readAngularJson(tree: Tree, path: string): WorkspaceJson {
  try {
    return path ? readJson(tree, path) : {};
  } catch (error) {
    // Nx says that angular.json exists, and then cannot always produce it.
    if (isNx(tree) && !(error instanceof SchematicsException)) return {};
    throw error;
  }
}

/** Tells an app's build that a package is known to be CommonJS, of which it would warn. */
export function allowCommonJs(tree: Tree, { name, isLibrary }: Project, dependency: string): void {
  const entry = readWorkspace(tree).entries.find((it) => it.name === name);
  if (!entry || isLibrary) return;
  const targets = entry.json.architect ? 'architect' : 'targets';
  const options = entry.json[targets]?.['build']?.options;
  const key = 'allowedCommonJsDependencies';
  const allowed = options?.[key] ?? [];
  if (!options || !Array.isArray(allowed) || allowed.includes(dependency)) return;
  const keys = [...entry.keys, targets, 'build', 'options', key];
  setJsonValue(tree, entry.path, keys, [...allowed, dependency]);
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
