import type { Rule } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { writeRecord } from '../copy/record';
import { installedRelease, type Release } from '../installed-package';
import { checkAngularVersion } from '../workspace/dependencies';
import { describeChanges } from './describe-changes';
import { workspaceOnDisk } from './disk';
import { workspaceFormatter } from './formatter';
import { openCopies } from './open-copies';
import { updateCopy } from './update-copy';

interface UpdateOptions {
  readonly name?: string;
  readonly diff?: boolean;
}

/** `ng generate smk-datepicker:update`: merges the installed templates into the user's copies. */
export default function update(options: UpdateOptions): Rule {
  return updateTo(installedRelease, options);
}

/** Merges one release's templates into the user's copies. */
export function updateTo(release: Release, options: UpdateOptions, root = workspaceOnDisk()): Rule {
  return async (tree, { logger }) => {
    checkAngularVersion(tree);
    const format = workspaceFormatter(root);
    const conflicts: string[] = [];

    for (const copy of openCopies(tree, release, root, options.name)) {
      const { record, latest } = copy;
      const title = `${record.options.name} (${record.directory})`;
      if (options.diff) {
        logger.info((await describeChanges(format, copy)).join('\n'));
      } else if (isDeepStrictEqual(record.originals, latest)) {
        logger.info(`${title} is up to date.`);
      } else {
        const outcomes = await updateCopy(tree, format, copy);
        writeRecord(tree, { ...record, version: release.version, originals: latest });
        logger.info(`${title}: ${record.version} to ${release.version}`);
        for (const { path, summary, conflict } of outcomes) {
          logger.info(`  ${path}: ${summary}`);
          if (conflict) conflicts.push(`  ${path}`);
        }
      }
    }

    if (conflicts.length) {
      logger.warn(
        [
          '\nYou and the templates changed the same lines in:',
          ...conflicts,
          'Both versions stand between <<<<<<< and >>>>>>>. Keep what you need and delete the markers.',
          'Until then, Prettier and the build report these files.\n',
        ].join('\n'),
      );
    }
  };
}
