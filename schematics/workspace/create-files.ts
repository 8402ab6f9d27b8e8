import { type SchematicContext, SchematicsException, type Tree } from '@angular-devkit/schematics';
import { posix } from 'node:path';
import type { Files } from '../installed-package';

/** Writes new files into a folder. Existing ones are refused unless the command has `--force`. */
export function createFiles(
  tree: Tree,
  context: SchematicContext,
  folder: string,
  files: Files,
): void {
  const existing = [...files.keys()].filter((name) => tree.exists(posix.join(folder, name)));
  if (existing.length && !isForced(context)) {
    throw new SchematicsException(
      `${posix.join(folder, existing[0]).slice(1)} already exists. Choose another name, or overwrite with --force.`,
    );
  }
  for (const [name, text] of files) {
    tree[existing.includes(name) ? 'overwrite' : 'create'](posix.join(folder, name), text);
  }
}

/**
 * Whether the command has `--force`. The CLI gives that to the workflow alone, and a tree rejects an
 * existing file before the workflow sees it. If this field goes away, the result is a refusal.
 */
export function isForced({ engine }: SchematicContext): boolean {
  return Reflect.get(engine.workflow ?? {}, '_force') === true;
}

/** Whether the command has `--dry-run`, which also only the workflow knows. */
export function isDryRun({ engine }: SchematicContext): boolean {
  return Reflect.get(engine.workflow ?? {}, '_dryRun') === true;
}
