// Imports nothing from node_modules, since it runs before there is one.
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { readJson } from './read-json.mjs';
import { ROOT, attempt, run } from './run.mjs';

/**
 * Installs that have no lockfile see the registry as it was at this time, so that a new or
 * half-published release of an indirect dependency cannot break them.
 */
export const REGISTRY_DATE = '2026-12-18T00:00:00Z';

const CACHE = join(homedir(), '.cache', 'smk-datepicker');

/** @param {string} folder */
function versionIn(folder) {
  const manifest = join(folder, 'package.json');
  return existsSync(manifest) ? readJson(manifest).version : undefined;
}

/**
 * Whether a folder's node_modules holds what its lockfile lists. Optional packages are left out,
 * since most of them are for other platforms.
 * @param {string} folder
 */
export function matchesLockfile(folder) {
  return Object.entries(readJson(join(folder, 'package-lock.json')).packages).every(
    ([path, { version, optional }]) =>
      path === '' || optional || versionIn(join(folder, path)) === version,
  );
}

/** Installs the checkout's dependencies, unless they are there already. */
export async function installIfNeeded() {
  if (matchesLockfile(ROOT)) return;
  console.log('Installing dependencies…');
  await run('npm', ['ci', '--include=dev', '--ignore-scripts'], { echo: true });
}

/**
 * Installs, once, a tool that is too large or too rarely needed to be a dependency of the
 * checkout, which a git install has to fetch. It is kept outside the checkout, because an Angular
 * CLI that finds an angular.json above its own files refuses `ng new`.
 * @param {string} name
 * @param {string} version
 * @returns {Promise<string>} The package's folder.
 */
export async function installTool(name, version) {
  const home = join(CACHE, `${name.replace('/', '+')}@${version}`);
  // npm writes the lockfile last, so an interrupted install is tried again.
  if (!existsSync(join(home, 'package-lock.json'))) {
    mkdirSync(home, { recursive: true });
    const manifest = { dependencies: { [name]: version } };
    writeFileSync(join(home, 'package.json'), JSON.stringify(manifest));
    await run('npm', ['install', '--package-lock', `--before=${REGISTRY_DATE}`], { cwd: home });
  }
  return join(home, 'node_modules', name);
}

/**
 * Installs, once, another release of Node: conda-forge's build where there is micromamba, and
 * otherwise the npm package `node`.
 * @param {string} version
 * @returns {Promise<string>} The folder that holds the program.
 */
export async function installNode(version) {
  const home = join(CACHE, `conda-forge+nodejs@${version}`);
  const bin = join(home, 'bin');
  const works = async () => (await attempt(join(bin, 'node'), ['--version'])).ok;
  if (await works()) return bin;

  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await attempt('micromamba', ['create', '--yes', '-p', home, ...channel, `nodejs=${version}`]);
  return (await works()) ? bin : join(await installTool('node', version), 'bin');
}
