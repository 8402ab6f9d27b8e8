import { existsSync, lstatSync, realpathSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, sep } from 'node:path';
import { RECORDS } from '../copy/record';

/** The workspace's folder on disk, which a schematic is not told: the nearest one with records. */
export function workspaceOnDisk(): string {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if (existsSync(join(folder, RECORDS))) return folder;
    if (dirname(folder) === folder) return process.cwd();
  }
}

/** Whether a symbolic link would take a write to `path` out of the workspace. */
export function leavesWorkspace(root: string, path: string): boolean {
  const target = join(root, path);
  if (!lstatSync(target, { throwIfNoEntry: false })) return leavesWorkspace(root, dirname(path));
  if (!existsSync(target)) return true;
  const real = relative(realpathSync(root), realpathSync(target));
  return isAbsolute(real) || real.split(sep)[0] === '..';
}
