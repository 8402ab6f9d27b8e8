import { mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { DEMO } from './paths';

/** Makes a folder a package of the site's workspace. Angular itself is found one folder up. */
export function linkPackage(name: string, folder: string): void {
  const modules = join(DEMO, 'node_modules');
  mkdirSync(modules, { recursive: true });
  rmSync(join(modules, name), { force: true });
  // A junction needs no special rights on Windows.
  symlinkSync(folder, join(modules, name), 'junction');
}
