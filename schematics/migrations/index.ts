import type { Rule } from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { readRecords } from '../copy/record';
import { renderCopy } from '../copy/render';
import { installedRelease, type Release } from '../installed-package';

/** Runs after every `ng update smk-datepicker`. It only reports: merging is the user's decision. */
export default function reportNewerTemplates(): Rule {
  return compareWith(installedRelease);
}

/** Says which copies a release's templates would change. */
export function compareWith(release: Release): Rule {
  return (tree, { logger }) => {
    const { records, problems } = readRecords(tree);
    for (const problem of problems) logger.warn(problem);

    const stale = records.filter(
      ({ options, originals }) => !isDeepStrictEqual(originals, renderCopy(release, options)),
    );
    if (stale.length) {
      logger.info(
        [
          'These generated components have newer templates:',
          ...stale.map(
            ({ options, directory, version }) =>
              `  ${options.name} (${directory}), from ${version}`,
          ),
          'See the changes:  ng generate smk-datepicker:update --diff',
          'Merge them:       ng generate smk-datepicker:update',
        ].join('\n'),
      );
    } else if (records.length) {
      logger.info(
        `The templates of ${records.map(({ options }) => options.name).join(', ')} have not changed.`,
      );
    }
  };
}
