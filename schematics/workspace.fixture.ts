import {
  HostTree,
  type Rule,
  type TaskConfiguration,
  type TaskConfigurationGenerator,
  type Tree,
} from '@angular-devkit/schematics';
import { SchematicTestRunner, UnitTestTree } from '@angular-devkit/schematics/testing';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { firstValueFrom } from 'rxjs';

/** The repository's root. */
export const REPOSITORY = join(__dirname, '..');

mkdirSync(join(REPOSITORY, 'tmp'), { recursive: true });
const scratch = mkdtempSync(join(REPOSITORY, 'tmp', 'schematics-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

/** Writes files into a new folder, from which the repository's packages can be imported. */
export function folderWith(files: Record<string, string>): string {
  const folder = mkdtempSync(join(scratch, 'workspace-'));
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), text);
  }
  return folder;
}

/** The published collection, pointed at the sources so that specs need no build. */
export const COLLECTION = join(scratch, 'collection.json');
writeFileSync(
  COLLECTION,
  readFileSync(join(REPOSITORY, 'collection.json'), 'utf8').replaceAll('./dist/', '../../'),
);

/** What a command left behind. */
export interface Result {
  readonly tree: UnitTestTree;
  /** All that it printed, the closing lines included. */
  readonly output: string;
  readonly installs: number;
  /** The error that it ended with after writing its files. */
  readonly failure?: string;
}

/** Runs one of the package's schematics, or a rule, on a copy of a workspace. */
export async function run(what: string | Rule, options: object, workspace: Tree): Promise<Result> {
  const runner = new SchematicTestRunner('smk-datepicker', COLLECTION);
  const lines: string[] = [];
  runner.logger.subscribe(({ message }) => lines.push(message));
  const logger = runner.logger.asApi();
  const before = workspace.branch();
  // A rule that is called by itself has no workflow to take its tasks.
  const tasks: TaskConfiguration[] = [];
  const addTask = (task: TaskConfigurationGenerator) => ({
    id: tasks.push(task.toConfiguration()),
  });
  const tree =
    typeof what === 'string'
      ? await runner.runSchematic(what, options, before)
      : await firstValueFrom(
          runner.callRule((tree, context) => what(tree, { ...context, logger, addTask }), before),
        );

  tasks.push(...runner.tasks);
  const installs = tasks.filter(({ name }) => name === 'node-package').length;
  let failure: string | undefined;
  for (const task of tasks.filter(({ name }) => name === 'run-schematic')) {
    const { name, options } = task.options as { name: string; options: object };
    await runner.runSchematic(name, options, tree).catch(({ message }) => (failure = message));
  }
  return { tree: new UnitTestTree(tree), output: lines.join('\n'), installs, failure };
}

const angular = new SchematicTestRunner(
  'angular',
  require.resolve('@schematics/angular/package.json').replace(/package\.json$/, 'collection.json'),
);

/** Runs one of Angular's own schematics. */
export function runAngular(name: string, options: object, tree?: Tree): Promise<UnitTestTree> {
  return angular.runSchematic(name, options, tree);
}

/** A workspace as `ng new` makes it, with some files replaced or added. */
export async function newApp(
  options: object = {},
  files: Record<string, string> = {},
): Promise<UnitTestTree> {
  const empty = await runAngular('workspace', {
    name: 'shop',
    version: '21.2.0',
    newProjectRoot: 'projects',
  });
  const app = await runAngular('application', { name: 'shop', projectRoot: '', ...options }, empty);
  return treeOf({ ...filesOf(app), ...files });
}

/** A workspace with the apps `shop` and `admin` and the library `kit`, all under projects/. */
export async function newMonorepo(): Promise<UnitTestTree> {
  let tree = await runAngular('workspace', {
    name: 'all',
    version: '21.2.0',
    newProjectRoot: 'projects',
  });
  tree = await runAngular('application', { name: 'shop' }, tree);
  tree = await runAngular(
    'application',
    { name: 'admin', prefix: 'adm', standalone: false, style: 'scss' },
    tree,
  );
  return runAngular('library', { name: 'kit', prefix: 'kit' }, tree);
}

/** A workspace of just these files. */
export function treeOf(files: Record<string, string | Buffer>): UnitTestTree {
  const tree = new UnitTestTree(new HostTree());
  for (const [path, text] of Object.entries(files)) tree.create(path, text);
  return tree;
}

/** Every file's text, by its path without the leading slash. */
export function filesOf(tree: Tree): Record<string, string> {
  const files: Record<string, string> = {};
  tree.visit((path) => (files[path.slice(1)] = String(tree.read(path))));
  return files;
}

/** The paths of the files that were added, changed or removed, in order. */
export function changedFiles(before: Tree, after: Tree): string[] {
  const [old, current] = [filesOf(before), filesOf(after)];
  return Object.keys({ ...old, ...current })
    .filter((path) => old[path] !== current[path])
    .sort();
}
