import {
  type SchematicContext,
  SchematicsException,
  type TaskId,
  type Tree,
} from '@angular-devkit/schematics';
import { NodePackageInstallTask } from '@angular-devkit/schematics/tasks';
import { posix } from 'node:path';
import { manifest } from '../installed-package';
import { readJson, setJsonValue } from '../source/json-file';
import type { Project } from './projects';

const SECTIONS = ['dependencies', 'devDependencies', 'peerDependencies'] as const;
type Section = (typeof SECTIONS)[number];

const installs = new WeakMap<SchematicContext, TaskId[]>();

/** A package to add to the workspace. */
export interface Dependency {
  readonly name: string;
  readonly range: string;
  readonly section: Section;
}

/** The range that a package.json gives for a package. */
export function declaredRange(tree: Tree, name: string, path = 'package.json'): string | undefined {
  if (!tree.exists(path)) return undefined;
  const json = readJson<Partial<Record<Section, Record<string, string>>>>(tree, path);
  return SECTIONS.map((section) => json[section]?.[name]).find((range) => range !== undefined);
}

/** The version of a package in the workspace's node_modules. */
export function installedVersion(tree: Tree, name: string): string | undefined {
  const path = `node_modules/${name}/package.json`;
  return tree.exists(path) ? readJson<{ version: string }>(tree, path).version : undefined;
}

/**
 * Refuses an Angular that the package does not support. Returns the supported range that the
 * workspace is in, such as `^22.0.0`, or nothing if its version cannot be told.
 */
export function checkAngularVersion(tree: Tree): string | undefined {
  const version = installedVersion(tree, '@angular/core') ?? declaredRange(tree, '@angular/core');
  const [, caret, major, minor] = /^(?:(\^)|~)?(\d+)(?:\.(\d+))?/.exec(version ?? '') ?? [];
  if (!major) return undefined;

  const supported = manifest.peerDependencies['@angular/core'];
  const match = supported.split(' || ').find((range) => {
    const [leastMajor, leastMinor] = range.slice(1).split('.');
    return major === leastMajor && (caret || !minor || +minor >= +leastMinor);
  });
  if (match) return match;
  throw new SchematicsException(
    `${manifest.name} ${manifest.version} needs Angular ${supported}, and this workspace has ${version}. Nothing was changed.`,
  );
}

/** The CDK, whose harnesses the generated specs use. It numbers its patches apart from the core. */
export function cdkFor(angularRange = manifest.peerDependencies['@angular/cdk']): Dependency {
  return { name: '@angular/cdk', range: angularRange, section: 'devDependencies' };
}

/** Adds and installs the packages that package.json does not list, keeping the file's layout. */
export function addMissingDependencies(
  tree: Tree,
  context: SchematicContext,
  dependencies: readonly Dependency[],
): void {
  if (!tree.exists('package.json')) return;
  const missing = dependencies.filter(({ name }) => declaredRange(tree, name) === undefined);
  for (const { name, range, section } of missing) {
    setJsonValue(tree, 'package.json', [section, name], range);
  }
  if (missing.length && !installs.has(context)) {
    installs.set(context, [context.addTask(new NodePackageInstallTask())]);
  }
}

/** Lists this package, and the libraries of a copy's values, as peers of a library that is published. */
export function addPeerDependencies(
  tree: Tree,
  project: Project | undefined,
  libraries: readonly Dependency[] = [],
): void {
  const path = project?.isLibrary && posix.join(project.root, 'package.json');
  if (!path || path === '/package.json' || !tree.exists(path)) return;
  const own = { name: manifest.name, range: `>=${manifest.version}` };
  for (const { name, range } of [own, ...libraries.filter((it) => it.section === 'dependencies')]) {
    if (!declaredRange(tree, name, path)) {
      setJsonValue(tree, path, ['peerDependencies', name], range);
    }
  }
}

/** The installation that a command has asked for, if any, for a task that must come after it. */
export function pendingInstall(context: SchematicContext): TaskId[] {
  return installs.get(context) ?? [];
}
