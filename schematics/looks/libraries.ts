import { SchematicsException, type Tree } from '@angular-devkit/schematics';
import type { Ui } from '../copy/settings';
import { declaredRange, installedVersion } from '../workspace/dependencies';
import { LOOKS } from './index';

const versionOf = (tree: Tree, name: string) =>
  installedVersion(tree, name) ?? declaredRange(tree, name);

/** Whether a version or a range ends before another version. One that names no number does not. */
function isOlder(version: string, least: string): boolean {
  const [, caret, major, minor] = /^(?:(\^)|~)?(\d+)(?:\.(\d+))?(?!.*\|)/.exec(version) ?? [];
  const [leastMajor, leastMinor] = least.split('.').map(Number);
  return +major < leastMajor || (+major === leastMajor && !caret && +minor < leastMinor);
}

/** Throws unless the workspace has a look's library, which `--ui` or a command needs. */
export function checkLibrary(tree: Tree, ui: Ui, command?: string): void {
  const { title, name, least } = LOOKS[ui].library;
  const version = versionOf(tree, name);
  if (version !== undefined && !isOlder(version, least)) return;
  const [found, advice] =
    version === undefined ? [`no ${name}`, 'Add'] : [`${name} ${version}`, 'Update'];
  throw new SchematicsException(
    `${command ?? `--ui=${ui}`} needs ${title} ${least} or later, and this workspace has ${found}. ${advice} it first${command ? '' : ', or leave out --ui'}. Nothing was changed.`,
  );
}

/** The lines that name the looks whose libraries the workspace lists. */
export function lookHints(tree: Tree): string[] {
  return Object.entries(LOOKS).flatMap(([ui, { library }]) => {
    const version = declaredRange(tree, library.name) && versionOf(tree, library.name);
    return version && !isOlder(version, library.least)
      ? ['', `This workspace has ${library.title}. For its look, generate with --ui=${ui}.`]
      : [];
  });
}
