import {
  type Rule,
  type SchematicContext,
  SchematicsException,
  type Tree,
} from '@angular-devkit/schematics';
import { isDeepStrictEqual } from 'node:util';
import { writeRecord } from '../copy/record';
import type { CopyRecord } from '../copy/record-format';
import { renderCopy } from '../copy/render';
import { type FeaturesOption, readFeaturesOption } from '../datepicker/features-option';
import { installedRelease, type Release } from '../installed-package';
import { failAtEnd } from '../usage';
import { checkAngularVersion } from '../workspace/dependencies';
import {
  changeOptions,
  changesOptions,
  movesPopup,
  type OptionChanges,
  recordToChange,
} from './change-options';
import { chooseRecords, titleOf } from './choose-records';
import { describeChanges } from './describe-changes';
import { workspaceOnDisk } from './disk';
import { matchParts } from './match-parts';
import { openCopy } from './open-copy';
import { checkUndone, isBehind, type Job, updateCopy } from './update-copy';
import { refuseLink } from './write-changes';

const ACTIONS = ['diff', 'check', 'redo', 'keep'] as const;

interface UpdateOptions extends OptionChanges, Partial<Record<(typeof ACTIONS)[number], boolean>> {
  readonly name?: string;
}

/** The options as the CLI gives them. */
type GivenOptions = Omit<UpdateOptions, 'features'> & FeaturesOption;

/** `ng generate smk-datepicker:update`: merges the installed templates into the user's copies. */
export default function update(options: GivenOptions): Rule {
  return updateTo(installedRelease, options);
}

/** Merges one release's templates into the user's copies. */
export function updateTo(release: Release, given: GivenOptions, root = workspaceOnDisk()): Rule {
  return (tree, context) => {
    checkAngularVersion(tree);
    const options = { ...given, ...readFeaturesOption(given) };
    checkOptions(options);
    const { all, chosen, problems } = chooseRecords(tree, options.name);
    const changes = changesOptions(options) && chosen.length > 0;
    const jobFor = (record: CopyRecord): Job => {
      const folder = openCopy(tree, release, record, all);
      if (movesPopup(record, options)) checkCurrent(release, record);
      const settings = changes ? changeOptions(tree, context, record, options) : record.options;
      const originals = renderCopy(release, settings);
      return {
        record,
        folder,
        root,
        latest: { version: release.version, options: settings, originals },
      };
    };

    const conflicts: string[] = [];
    let done = 0;
    for (const record of changes ? [recordToChange(chosen, options)] : chosen) {
      try {
        conflicts.push(...act(tree, context, jobFor(record), options));
        done++;
      } catch (error) {
        if (!(error instanceof SchematicsException)) throw error;
        problems.push(`${titleOf(record)} is left as it is. ${error.message}`);
      }
    }

    if (problems.length && (!done || options.check || options.diff)) {
      throw new SchematicsException([...problems, 'Nothing was changed.'].join('\n'));
    }
    const failures = [...problems, ...describeConflicts(conflicts)];
    if (failures.length) failAtEnd(context, failures);
  };
}

function checkOptions(options: UpdateOptions): void {
  const [first, second] = ACTIONS.filter((action) => options[action]);
  if (second) throw new SchematicsException(`--${first} and --${second} do not go together.`);
  if (first && first !== 'redo' && changesOptions(options)) {
    throw new SchematicsException(
      `--${first} does not go with a change of options. To see what one would do, add --dry-run.`,
    );
  }
  if (options.keep && !options.name) {
    throw new SchematicsException('--keep skips changes for good, so say which copy it is for.');
  }
}

/** The popup moves only between two forms of the same templates. */
function checkCurrent(release: Release, { options, originals }: CopyRecord): void {
  if (isDeepStrictEqual(originals, renderCopy(release, options))) return;
  throw new SchematicsException(
    'It has newer templates: run ng generate smk-datepicker:update first, with no options.',
  );
}

/** Does what the command asks with one copy, and gives the files that have conflicts now. */
function act(tree: Tree, context: SchematicContext, job: Job, options: UpdateOptions): string[] {
  const { record, folder, latest } = job;
  if (options.diff) {
    const matches = matchParts(folder, record.originals, latest.originals);
    const section = (title: string, side: 'yours' | 'latest') =>
      [`== ${record.options.name}: ${title}`, ...describeChanges(matches, side), ''].join('\n');
    context.logger.info(section('your changes', 'yours'));
    context.logger.info(section(`the templates' changes since ${record.version}`, 'latest'));
  } else if (options.check) {
    checkUndone(job, context);
    if (isBehind(job)) {
      throw new SchematicsException(
        'It has newer templates: run ng generate smk-datepicker:update.',
      );
    }
    context.logger.info(`${titleOf(record)} is up to date.`);
  } else if (options.keep) {
    refuseLink(job.root, record.path);
    writeRecord(tree, { ...record, ...latest, earlier: [] });
    context.logger.info(`${titleOf(record)} counts as up to date. Its files are as they were.`);
  } else {
    return updateCopy(tree, context, job, options.redo);
  }
  return [];
}

function describeConflicts(paths: string[]): string[] {
  if (!paths.length) return [];
  return [
    'You and the templates changed the same lines. Both versions stand between <<<<<<< and >>>>>>>.',
    'Keep what you need and delete the markers. Until then, the build fails on these files:',
    ...paths.map((path) => `  ${path}`),
  ];
}
