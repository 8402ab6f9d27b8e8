import type { SchematicContext, Tree } from '@angular-devkit/schematics';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/**
 * After a schematic, the CLI runs the workspace's formatter over every file that changed, and has no
 * switch for that. It would bury the migration in a diff of whole templates. So when the process ends,
 * the app's own files get back the text that the migration gave them.
 */
export function keepFormatting(
  tree: Tree,
  context: SchematicContext,
  originals: ReadonlyMap<string, Buffer>,
): void {
  const root = context.engine.workflow && originals.size && rootOnDisk(originals);
  if (!root) return;
  const written = new Map(Array.from(originals.keys(), (path) => [path, tree.read(path)!]));
  process.once('exit', () => {
    for (const [path, bytes] of written) {
      const file = join(root, path);
      // A dry run, or a command that failed, has left the original.
      if (!holds(file, originals.get(path)!) && !holds(file, bytes)) writeFileSync(file, bytes);
    }
  });
}

const holds = (file: string, bytes: Buffer) => existsSync(file) && readFileSync(file).equals(bytes);

/** A schematic is not told its folder. It is the nearest one that has these very files. */
function rootOnDisk(files: ReadonlyMap<string, Buffer>): string | undefined {
  for (let folder = process.cwd(); ; folder = dirname(folder)) {
    if ([...files].every(([path, bytes]) => holds(join(folder, path), bytes))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}
