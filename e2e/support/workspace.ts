import { createHash } from 'node:crypto';
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { type Counts, countSpecs } from '../../scripts/count-specs.mjs';
import { ROOT, run } from '../../scripts/run.mjs';
import { createRepository, git } from './git';
import { scratchFolder } from './scratch';
import { tarball } from './tarball';
import {
  type Major,
  type PackageManager,
  type Toolchain,
  VERSIONS,
  cliOf,
  pinnedVersion,
  REGISTRY_DATE_FLAGS,
  toolchainFor,
} from './toolchain';

/** What `ng new` is asked for. Suites that ask for the same share one install. */
export interface WorkspaceOptions {
  readonly angular: Major;
  /** Flags for `ng new`, such as `--ssr`. */
  readonly flags?: readonly string[];
  /** Arguments of `ng generate` for each project that is added before the install. */
  readonly projects?: readonly (readonly string[])[];
  /** More dependencies, by version. Angular's own get the pinned one, whatever is given. */
  readonly packages?: Readonly<Record<string, string>>;
  /** Versions that replace the pinned ones. */
  readonly pins?: Readonly<Record<string, string>>;
  /** npm's `overrides`, for a package that does not declare this major. */
  readonly overrides?: object;
  readonly packageManager?: PackageManager;
  /** Fills the empty folder, in place of `ng new` and the install. */
  create?(workspace: Workspace): Promise<void>;
}

export interface Build {
  /** The output: `browser/`, and `server/` in an app that has one. */
  readonly folder: string;
  readonly warnings: readonly string[];
}

const COMMAND_TIMEOUT = 20 * 60_000;
const NG = 'node_modules/@angular/cli/bin/ng.js';

let home: string | undefined;

/** A real Angular workspace outside the checkout. Any command that fails throws its output. */
export class Workspace {
  private constructor(
    readonly root: string,
    readonly toolchain: Toolchain,
    private readonly packageManager: PackageManager,
  ) {}

  /**
   * A workspace named `app` as `ng new` leaves it, installed, and without smk-datepicker. Call it
   * in `beforeAll`: it undoes what an earlier suite did to the workspace with these options.
   */
  static async open(options: WorkspaceOptions): Promise<Workspace> {
    const { angular, packageManager = 'npm' } = options;
    const kept = process.env['SMK_E2E_KEEP'];
    home ??= kept ? resolve(kept) : scratchFolder();
    const key = createHash('sha256').update(
      JSON.stringify([options, VERSIONS[angular]]) + (options.create ?? ''),
    );
    const workspace = new Workspace(
      join(home, `ng${angular}-${key.digest('hex').slice(0, 8)}`, 'app'),
      await toolchainFor(angular, packageManager),
      packageManager,
    );
    await (workspace.has('.git') ? workspace.reset() : workspace.create(options));
    return workspace;
  }

  /** Runs the workspace's own CLI, and gives what it printed. */
  ng(...args: string[]): Promise<string> {
    return this.ngIn('.', ...args);
  }

  /** Runs the CLI from a subfolder. */
  ngIn(folder: string, ...args: string[]): Promise<string> {
    // Plug'n'Play has no node_modules.
    if (this.packageManager === 'yarn') return this.exec('yarn', ['ng', ...args], folder);
    return this.exec(this.toolchain.node, [this.path(NG), ...args], folder);
  }

  /** Runs the Node version that the workspace uses. */
  node(...args: string[]): Promise<string> {
    return this.exec(this.toolchain.node, args);
  }

  /** Runs any program in the workspace, as its user would from a terminal. */
  run(program: string, ...args: string[]): Promise<string> {
    const own = this.path(`node_modules/.bin/${program}`);
    return this.exec(existsSync(own) ? own : program, args);
  }

  /** Runs the package manager's `install`. */
  install(...args: string[]): Promise<string> {
    return this.exec(this.packageManager, ['install', ...args]);
  }

  /** `ng add` of the packed checkout. */
  async addDatepicker(...flags: string[]): Promise<string> {
    return this.ng('add', await tarball(), '--skip-confirmation', ...flags);
  }

  /** `ng generate smk-datepicker:<schematic>`. */
  generate(schematic: string, ...args: string[]): Promise<string> {
    return this.ng('generate', `smk-datepicker:${schematic}`, ...args);
  }

  /** A production build. */
  async build(...args: string[]): Promise<Build> {
    const output = await this.ng('build', ...args);
    const folder = /Output location: (.+)/.exec(output)?.[1].trim();
    if (!folder) throw new Error(`ng build named no output folder:\n${output}`);
    return { folder, warnings: output.split('\n').filter((line) => /warning/i.test(line)) };
  }

  /** One run of the project's specs under its own runner. */
  async test(...args: string[]): Promise<Counts> {
    return countSpecs(await this.ng('test', '--watch=false', ...args));
  }

  /** Like `test`, for a Karma project: its browser is started as the checkout's own is. */
  testInKarma(...args: string[]): Promise<Counts> {
    this.copy('karma.conf.js', 'karma.conf.js');
    return this.test('--runner-config=karma.conf.js', ...args);
  }

  /** Drops the budget for a whole app's size, and keeps the one for a component's styles. */
  allowLargeBundle(): void {
    const keep = (budgets: { type: string }[]) => budgets.filter(({ type }) => type !== 'initial');
    this.edit('angular.json', (text) =>
      JSON.stringify(JSON.parse(text, (key, value) => (key === 'budgets' ? keep(value) : value))),
    );
  }

  path(file: string): string {
    return join(this.root, file);
  }

  has(file: string): boolean {
    return existsSync(this.path(file));
  }

  read(file: string): string {
    return readFileSync(this.path(file), 'utf8');
  }

  write(file: string, text: string): void {
    mkdirSync(dirname(this.path(file)), { recursive: true });
    writeFileSync(this.path(file), text);
  }

  /** Rewrites a file, and throws if that changes nothing. */
  edit(file: string, change: (text: string) => string): void {
    const before = this.read(file);
    const after = change(before);
    if (after === before) throw new Error(`The edit does not apply to ${file}:\n${before}`);
    this.write(file, after);
  }

  /** Copies a file or folder of the checkout into the workspace. */
  copy(from: string, to: string): void {
    cpSync(join(ROOT, from), this.path(to), { recursive: true });
  }

  remove(file: string): void {
    rmSync(this.path(file), { recursive: true, force: true });
  }

  private exec(program: string, args: readonly string[], folder = '.'): Promise<string> {
    const { env } = this.toolchain;
    return run(program, args, { cwd: this.path(folder), env, timeout: COMMAND_TIMEOUT });
  }

  private async create(options: WorkspaceOptions) {
    const { angular, flags = [], projects = [], packages, pins, overrides } = options;
    const cli = await cliOf(angular);
    const ng = (folder: string, ...args: string[]) =>
      this.exec(this.toolchain.node, [cli, ...args, '--defaults', '--skip-install'], folder);

    this.remove('.');
    mkdirSync(dirname(this.root), { recursive: true });
    if (options.create) {
      await options.create(this);
      return createRepository(this.root);
    }
    await ng(
      '..',
      'new',
      'app',
      '--skip-git',
      `--package-manager=${this.packageManager}`,
      ...flags,
    );
    for (const project of projects) await ng('.', 'generate', ...project);

    const manifest = JSON.parse(this.read('package.json'));
    Object.assign(manifest.dependencies, packages);
    for (const list of [manifest.dependencies, manifest.devDependencies]) {
      for (const name of Object.keys(list)) {
        list[name] = pins?.[name] ?? pinnedVersion(name, angular) ?? list[name];
      }
    }
    this.write('package.json', JSON.stringify({ ...manifest, overrides }, null, 2));
    if (this.packageManager === 'yarn') this.write('yarn.lock', '');
    await this.install(...REGISTRY_DATE_FLAGS[this.packageManager]);
    // Last, so that an interrupted install is never taken for a finished workspace.
    await createRepository(this.root);
  }

  private async reset() {
    await git(this.root, 'reset', '--hard');
    await git(this.root, 'clean', '-dfx', '--exclude=/node_modules', '--exclude=/.angular');
    this.remove('node_modules/smk-datepicker');
  }
}

/** The output of a command that must fail. */
export function failureOf(command: Promise<unknown>): Promise<string> {
  return command.then(
    (output) => Promise.reject(new Error(`The command did not fail:\n${output}`)),
    ({ message }) => message,
  );
}
